package dev.softvsp.rcar.lower;

import static java.util.Objects.requireNonNull;

import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.ops.Sharpness;
import dev.softvsp.ops.Sharpness.Band;
import dev.softvsp.ops.SuperResolution;
import dev.softvsp.rcar.check.VspRoute;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.struct.Clu;
import dev.softvsp.rcar.struct.Modules;
import dev.softvsp.rcar.struct.Shp;
import dev.softvsp.rcar.struct.Sru;
import java.util.List;

/** Lowers the modules that have one input and one output: SRU, UDS, LUT, CLU, HST, HSI and SHP. */
record ChainUnits(Modules modules, TableDecoder tables, HistogramTaps histograms) {
  PipelineBuilder apply(List<VspRoute.Step> steps, PipelineBuilder start) {
    PipelineBuilder picture = start;
    for (VspRoute.Step step : steps) {
      picture = histograms.tap(apply(step, picture), step.unit());
    }
    return picture;
  }

  private PipelineBuilder apply(VspRoute.Step step, PipelineBuilder in) {
    return switch (step.unit()) {
      case SRU -> superResolve(requireNonNull(modules.sru()), in);
      case UDS -> new Scaler(requireNonNull(modules.uds())).scale(in, step.width(), step.height());
      case LUT -> in.lookup(tables.lut(in.family())).alpha(requireNonNull(modules.lut()).fxa());
      case CLU -> {
        Clu clu = requireNonNull(modules.clu());
        yield in.lookup(tables.clu(clu, in.family())).alpha(clu.fxa());
      }
      case HST -> in.convert(ColorFamily.HSV).alpha(requireNonNull(modules.hst()).fxa());
      case HSI -> in.convert(ColorFamily.RGB).alpha(requireNonNull(modules.hsi()).fxa());
      case SHP -> sharpen(requireNonNull(modules.shp()), in);
      case BRU, BRS, HGO, HGT -> throw new AssertionError(step.unit() + " is in no accepted chain");
    };
  }

  private static PipelineBuilder superResolve(Sru sru, PipelineBuilder in) {
    SuperResolution settings =
        new SuperResolution(
            sru.enscl() + 1,
            sru.mode() == Vsp.VSP_SRU_MODE2,
            (sru.param() & Vsp.VSP_SRU_RCR) != 0,
            (sru.param() & Vsp.VSP_SRU_GY) != 0,
            (sru.param() & Vsp.VSP_SRU_BCB) != 0);
    return in.superResolve(settings).alpha(sru.fxa());
  }

  private static PipelineBuilder sharpen(Shp shp, PipelineBuilder in) {
    Sharpness settings =
        new Sharpness(
            shp.mode() == Vsp.VSP_SHP_UNSHARP,
            new Band(shp.gain0(), shp.limit0()),
            new Band(shp.gain10(), shp.limit10()),
            new Band(shp.gain11(), shp.limit11()),
            new Band(shp.gain20(), shp.limit20()),
            new Band(shp.gain21(), shp.limit21()));
    return in.sharpen(settings).alpha(shp.fxa());
  }
}
