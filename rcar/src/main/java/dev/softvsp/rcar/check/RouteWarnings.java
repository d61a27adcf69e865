package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Constants;
import dev.softvsp.rcar.constant.Unit;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.struct.Histogram;
import dev.softvsp.rcar.struct.Modules;
import dev.softvsp.rcar.struct.Start;
import java.util.ArrayList;
import java.util.List;

/** Layers, windows and connections that the driver accepts, but that are probably mistakes. */
final class RouteWarnings {
  private static final Place BLENDER = Place.of(Unit.BRU);

  private final List<String> warnings = new ArrayList<>();
  private final Trace trace;

  private RouteWarnings(Trace trace) {
    this.trace = trace;
  }

  static List<String> of(Start job, Modules modules, Trace trace) {
    RouteWarnings found = new RouteWarnings(trace);
    found.widths();
    for (Place source : trace.toMissingBlender) {
      found.warnings.add(
          source.warning(
              "connect", "VSP_BRS_USE", "no channel has a BRS, so this source goes nowhere"));
    }
    if (modules.bru() != null && Unit.BRU.in(job.useModule())) {
      found.blender();
      found.order(new LayerOrder(modules.bru().layOrder()));
      found.overhangs();
    }
    if (modules.hgo() != null && Unit.HGO.in(job.useModule())) {
      found.window(Place.of(Unit.HGO), modules.hgo());
    }
    if (modules.hgt() != null && Unit.HGT.in(job.useModule())) {
      found.window(Place.of(Unit.HGT), modules.hgt());
    }
    return found.warnings;
  }

  private void widths() {
    for (Unit unit : List.of(Unit.SRU, Unit.UDS)) {
      Signal output = trace.visited.get(unit);
      if (output != null && output.width() > Place.MAX_SIZE) {
        warnings.add(
            unit.path()
                + " gives "
                + output.size()
                + "; the hardware's limit is 8190, and from 8192 the driver can overrun dl_par");
      }
    }
  }

  private void blender() {
    if (trace.stripWidth != 0) {
      warnings.add(
          BLENDER.path()
              + " is in a job that scales or rotates; the driver cuts only source 0 into strips, so"
              + " a board's picture is unknown");
    }
    if (trace.blenderLoops) {
      warnings.add(
          trace
              .toBlender
              .getLast()
              .warning(
                  "connect",
                  "VSP_BRU_USE",
                  "the BRU's result loops back into it, and never reaches the output"));
    }
  }

  private void order(LayerOrder order) {
    for (int layer = Vsp.VSP_LAY_1; layer <= 0xF; layer++) {
      boolean exists =
          layer < Vsp.VSP_LAY_5 || (layer == Vsp.VSP_LAY_5 && trace.toBlender.size() == 5);
      if (order.count(layer) > (exists ? 1 : 0)) {
        String why = exists ? " more than once" : ", which names no layer of this job";
        warnings.add(
            BLENDER.warning(
                "lay_order", order, "it has digit " + Integer.toHexString(layer) + why));
      }
    }
  }

  private void overhangs() {
    Signal parent = LayerCheck.parent(trace.layers).signal();
    for (Layer layer : trace.layers) {
      if (!layer.parent() && !fits(layer.x(), layer.y(), layer.signal(), parent)) {
        warnings.add(
            layer.place().path()
                + " is "
                + layer.signal().size()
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

  private void window(Place at, Histogram histogram) {
    Signal picture = HistogramCheck.sampled(histogram, trace).orElseThrow();
    Signal window = new Signal(histogram.width(), histogram.height(), picture.space());
    long point = HistogramCheck.point(histogram);
    if (point >= trace.inputs.size() && point <= Vsp.VSP_SMPPT_SRC5) {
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

  private static boolean fits(int x, int y, Signal inner, Signal outer) {
    return x + inner.width() <= outer.width() && y + inner.height() <= outer.height();
  }
}
