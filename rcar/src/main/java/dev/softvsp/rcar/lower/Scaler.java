package dev.softvsp.rcar.lower;

import dev.softvsp.PipelineBuilder;
import dev.softvsp.ops.SampleGrid;
import dev.softvsp.ops.ScaleFilter;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.constant.ManagerResult;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.constant.VspModule;
import dev.softvsp.rcar.struct.Uds;

/** Lowers the scaler (UDS). */
record Scaler(Uds uds) {
  /**
   * Columns beyond this are never computed. No later module shrinks the picture, and no output crop
   * or histogram window reaches so far.
   */
  private static final int MAX_VISIBLE_COLUMNS = 16384;

  PipelineBuilder scale(PipelineBuilder in, int width, int height) {
    PipelineBuilder scaled =
        in.scale(
            grid("x_ratio", in.width(), uds.xRatio(), Math.min(width, MAX_VISIBLE_COLUMNS)),
            grid("y_ratio", in.height(), uds.yRatio(), height),
            filter());
    if (uds.alpha() == Vsp.VSP_ALPHA_OFF) {
      return scaled.alpha(uds.anum0());
    }
    return uds.clip() == Vsp.VSP_CLIP_ON ? scaled.mapAlpha(this::threshold) : scaled;
  }

  private SampleGrid grid(String member, int size, int ratio, int count) {
    boolean amd = uds.amd() == Vsp.VSP_AMD;
    if (count == 0) {
      throw new Refusal(
          ManagerResult.DRIVER_ERR,
          VspModule.UDS.path() + "." + member,
          ratio,
          "that leaves nothing of " + size + " pixels");
    }
    int phase = amd && ratio < Hardware.UNITY_RATIO ? (Hardware.UNITY_RATIO - ratio) / 2 : 0;
    return new SampleGrid(
        count, (double) -phase / Hardware.UNITY_RATIO, (double) ratio / Hardware.UNITY_RATIO);
  }

  private ScaleFilter filter() {
    return switch (uds.complement()) {
      case Vsp.VSP_COMPLEMENT_BIL -> ScaleFilter.BILINEAR;
      case Vsp.VSP_COMPLEMENT_NN -> ScaleFilter.NEAREST;
      default -> ScaleFilter.MULTI_TAP;
    };
  }

  private int threshold(int alpha) {
    if (alpha <= uds.athres0()) {
      return uds.anum0();
    }
    return alpha < uds.athres1() ? uds.anum1() : uds.anum2();
  }
}
