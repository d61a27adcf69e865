package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.VspError;
import java.util.List;

/** The rules of parent and children, which hold with or without the blender. */
final class LayerCheck {
  private LayerCheck() {}

  /** Returns the picture that the layers make: the parent's size, in the last source's space. */
  static Signal check(List<Layer> layers) {
    Place.JOB.require(
        !layers.isEmpty(),
        VspError.NOINPUT,
        "rpf_num",
        0,
        "a job needs a source or the BRU's virtual layer");
    Signal parent = parent(layers).signal();
    Space space = Space.NONE;
    for (Layer layer : layers) {
      if (!layer.parent()) {
        inside(layer, parent);
      }
      if (!layer.virtual()) {
        space = layer.signal().space();
      }
    }
    return parent.in(space);
  }

  static Layer parent(List<Layer> layers) {
    List<Layer> parents = layers.stream().filter(Layer::parent).toList();
    if (parents.isEmpty()) {
      throw layers
          .getFirst()
          .place()
          .refuse(
              VspError.NOPARENT,
              "pwd",
              "VSP_LAYER_CHILD",
              "one layer must be VSP_LAYER_PARENT, and none is");
    }
    if (parents.size() > 1) {
      throw parents
          .get(1)
          .place()
          .refuse(
              VspError.NOPARENT,
              "pwd",
              "VSP_LAYER_PARENT",
              "only one layer may be the parent, and " + parents.getFirst().place().path() + " is");
    }
    return parents.getFirst();
  }

  private static void inside(Layer child, Signal parent) {
    String rule = "a child must start inside the " + parent.size() + " parent";
    child
        .place()
        .require(
            child.x() < parent.width(),
            child.virtual() ? VspError.VIR_XPOSI : VspError.IN_XPOSI,
            "x_position",
            child.x(),
            rule);
    child
        .place()
        .require(
            child.y() < parent.height(),
            child.virtual() ? VspError.VIR_YPOSI : VspError.IN_YPOSI,
            "y_position",
            child.y(),
            rule);
  }
}
