package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Constants;
import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.constant.VspModule;
import dev.softvsp.rcar.struct.HistogramUnit;
import dev.softvsp.rcar.struct.Modules;
import dev.softvsp.rcar.struct.VspStart;
import java.util.ArrayList;
import java.util.List;

/** Layers, windows and connections that the driver accepts, but that are probably mistakes. */
final class RouteWarnings {
  private static final StructPath BLENDER = StructPath.of(VspModule.BRU);

  private final List<String> warnings = new ArrayList<>();
  private final RouteState state;

  private RouteWarnings(RouteState state) {
    this.state = state;
  }

  static List<String> of(VspStart job, Modules modules, RouteState state) {
    RouteWarnings found = new RouteWarnings(state);
    found.widths();
    for (StructPath source : state.toMissingBlender) {
      found.warnings.add(
          source.warning(
              "connect", "VSP_BRS_USE", "no channel has a BRS, so this source goes nowhere"));
    }
    if (modules.bru() != null && VspModule.BRU.in(job.useModule())) {
      found.blender();
      found.order(new LayerOrder(modules.bru().layOrder()));
      found.overhangs();
    }
    if (modules.hgo() != null && VspModule.HGO.in(job.useModule())) {
      found.window(StructPath.of(VspModule.HGO), modules.hgo());
    }
    if (modules.hgt() != null && VspModule.HGT.in(job.useModule())) {
      found.window(StructPath.of(VspModule.HGT), modules.hgt());
    }
    return found.warnings;
  }

  private void widths() {
    for (VspModule unit : List.of(VspModule.SRU, VspModule.UDS)) {
      PictureShape output = state.visited.get(unit);
      if (output != null && output.width() > Hardware.MAX_SIZE) {
        warnings.add(
            unit.path()
                + " gives "
                + output.size()
                + "; the hardware's limit is 8190, and from 8192 the driver can overrun dl_par");
      }
    }
  }

  private void blender() {
    if (state.stripWidth != 0) {
      warnings.add(
          BLENDER.path()
              + " is in a job that scales or rotates; the driver cuts only source 0 into strips, so"
              + " a board's picture is unknown");
    }
    if (state.blenderLoops) {
      warnings.add(
          state
              .toBlender
              .getLast()
              .warning(
                  "connect",
                  "VSP_BRU_USE",
                  "the BRU's result loops back into it, and never reaches the output"));
    }
  }

  private void order(LayerOrder order) {
    for (int layer = Vsp.VSP_LAY_1; layer <= LayerOrder.MAX_DIGIT; layer++) {
      boolean exists =
          layer < Vsp.VSP_LAY_5
              || (layer == Vsp.VSP_LAY_5 && state.toBlender.size() == Hardware.MAX_SOURCES);
      if (order.count(layer) > (exists ? 1 : 0)) {
        String why = exists ? " more than once" : ", which names no layer of this job";
        warnings.add(
            BLENDER.warning(
                "lay_order", order, "it has digit " + Integer.toHexString(layer) + why));
      }
    }
  }

  private void overhangs() {
    PictureShape parent = LayerCheck.parent(state.layers).shape();
    for (LayerPlacement layer : state.layers) {
      if (!layer.parent() && !fits(layer.x(), layer.y(), layer.shape(), parent)) {
        warnings.add(
            layer.struct().path()
                + " is "
                + layer.shape().size()
                + " at "
                + layer.x()
                + ","
                + layer.y()
                + "; it overhangs the "
                + parent.size()
                + " parent");
      }
    }
  }

  private void window(StructPath at, HistogramUnit histogram) {
    PictureShape picture = HistogramCheck.sampled(histogram, state).orElseThrow();
    PictureShape window = new PictureShape(histogram.width(), histogram.height(), picture.space());
    long point = HistogramCheck.point(histogram);
    if (point >= state.inputs.size() && point <= Vsp.VSP_SMPPT_SRC5) {
      warnings.add(
          at.warning(
              "sampling",
              Constants.name("VSP_SMPPT_", point),
              "that is no source, but the place of the BRU's virtual layer"));
    } else if (!fits(histogram.xOffset(), histogram.yOffset(), window, picture)) {
      warnings.add(
          at.path()
              + " is "
              + window.size()
              + " at "
              + histogram.xOffset()
              + ","
              + histogram.yOffset()
              + "; the window reaches outside the "
              + picture.size()
              + " picture");
    }
  }

  private static boolean fits(int x, int y, PictureShape inner, PictureShape outer) {
    return x + inner.width() <= outer.width() && y + inner.height() <= outer.height();
  }
}
