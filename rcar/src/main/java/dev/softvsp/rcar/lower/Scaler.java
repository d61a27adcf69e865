package dev.softvsp.rcar.lower;

import dev.softvsp.PipelineBuilder;
import dev.softvsp.ops.SampleGrid;
import dev.softvsp.ops.ScaleFilter;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.constant.ManagerResult;
import dev.softvsp.rcar.constant.Unit;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.struct.Uds;

/** The UDS. */
record Scaler(Uds uds) {
  private static final int SAME_SIZE = 4096;

  /** Nothing after the UDS shrinks a picture, and no clip or window reaches this far into one. */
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
          Unit.UDS.path() + "." + member,
          ratio,
          "that leaves nothing of " + size + " pixels");
    }
    int phase = amd && ratio < SAME_SIZE ? (SAME_SIZE - ratio) / 2 : 0;
    return new SampleGrid(count, (double) -phase / SAME_SIZE, (double) ratio / SAME_SIZE);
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
