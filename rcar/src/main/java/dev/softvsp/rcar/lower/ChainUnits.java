package dev.softvsp.rcar.lower;

import static java.util.Objects.requireNonNull;

import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.ops.Sharpness;
import dev.softvsp.ops.Sharpness.Band;
import dev.softvsp.ops.SuperResolution;
import dev.softvsp.rcar.constant.Unit;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.struct.Clu;
import dev.softvsp.rcar.struct.Hsi;
import dev.softvsp.rcar.struct.Hst;
import dev.softvsp.rcar.struct.Lut;
import dev.softvsp.rcar.struct.Modules;
import dev.softvsp.rcar.struct.Shp;
import dev.softvsp.rcar.struct.Sru;
import dev.softvsp.rcar.struct.Uds;

/** The modules with one input and one output. */
record ChainUnits(Modules modules, Tables tables) {
  /** A module's output, and where it goes. */
  record Step(PipelineBuilder picture, long connect) {}

  Step apply(Unit unit, PipelineBuilder in) {
    return switch (unit) {
      case SRU -> superResolve(requireNonNull(modules.sru()), in);
      case UDS -> {
        Uds uds = requireNonNull(modules.uds());
        yield new Step(new Scaler(uds).scale(in), uds.connect());
      }
      case LUT -> {
        Lut lut = requireNonNull(modules.lut());
        yield new Step(in.lookup(tables.lut(lut, in.family())).alpha(lut.fxa()), lut.connect());
      }
      case CLU -> {
        Clu clu = requireNonNull(modules.clu());
        yield new Step(in.lookup(tables.clu(clu, in.family())).alpha(clu.fxa()), clu.connect());
      }
      case HST -> {
        Hst hst = requireNonNull(modules.hst());
        yield new Step(in.convert(ColorFamily.HSV).alpha(hst.fxa()), hst.connect());
      }
      case HSI -> {
        Hsi hsi = requireNonNull(modules.hsi());
        yield new Step(in.convert(ColorFamily.RGB).alpha(hsi.fxa()), hsi.connect());
      }
      case SHP -> sharpen(requireNonNull(modules.shp()), in);
      case BRU, BRS, HGO, HGT -> throw new AssertionError(unit + " is in no accepted chain");
    };
  }

  private static Step superResolve(Sru sru, PipelineBuilder in) {
    SuperResolution settings =
        new SuperResolution(
            sru.enscl() + 1,
            sru.mode() == Vsp.VSP_SRU_MODE2,
            (sru.param() & Vsp.VSP_SRU_RCR) != 0,
            (sru.param() & Vsp.VSP_SRU_GY) != 0,
            (sru.param() & Vsp.VSP_SRU_BCB) != 0);
    return new Step(in.superResolve(settings).alpha(sru.fxa()), sru.connect());
  }

  private static Step sharpen(Shp shp, PipelineBuilder in) {
    Sharpness settings =
        new Sharpness(
            shp.mode() == Vsp.VSP_SHP_UNSHARP,
            new Band(shp.gain0(), shp.limit0()),
            new Band(shp.gain10(), shp.limit10()),
            new Band(shp.gain11(), shp.limit11()),
            new Band(shp.gain20(), shp.limit20()),
            new Band(shp.gain21(), shp.limit21()));
    return new Step(in.sharpen(settings).alpha(shp.fxa()), shp.connect());
  }
}
