package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.VspError;
import java.util.List;

/**
 * The rules of layers, which hold with or without the blender: exactly one is the parent, and each
 * child starts inside it.
 */
final class LayerCheck {
  private LayerCheck() {}

  /**
   * Returns the shape of the combined picture: the parent's size, in the last source's colour
   * space.
   */
  static PictureShape check(List<LayerPlacement> layers) {
    StructPath.JOB.require(
        !layers.isEmpty(),
        VspError.NOINPUT,
        "rpf_num",
        0,
        "a job needs a source or the BRU's virtual layer");
    PictureShape parent = parent(layers).shape();
    VspColorSpace space = VspColorSpace.NONE;
    for (LayerPlacement layer : layers) {
      if (!layer.parent()) {
        inside(layer, parent);
      }
      if (!layer.virtual()) {
        space = layer.shape().space();
      }
    }
    return parent.withColorSpace(space);
  }

  static LayerPlacement parent(List<LayerPlacement> layers) {
    List<LayerPlacement> parents = layers.stream().filter(LayerPlacement::parent).toList();
    if (parents.isEmpty()) {
      throw layers
          .getFirst()
          .struct()
          .refuse(
              VspError.NOPARENT,
              "pwd",
              "VSP_LAYER_CHILD",
              "one layer must be VSP_LAYER_PARENT, and none is");
    }
    if (parents.size() > 1) {
      throw parents
          .get(1)
          .struct()
          .refuse(
              VspError.NOPARENT,
              "pwd",
              "VSP_LAYER_PARENT",
              "only one layer may be the parent, and "
                  + parents.getFirst().struct().path()
                  + " is");
    }
    return parents.getFirst();
  }

  private static void inside(LayerPlacement child, PictureShape parent) {
    String rule = "a child must start inside the " + parent.size() + " parent";
    child
        .struct()
        .require(
            child.x() < parent.width(),
            child.virtual() ? VspError.VIR_XPOSI : VspError.IN_XPOSI,
            "x_position",
            child.x(),
            rule);
    child
        .struct()
        .require(
            child.y() < parent.height(),
            child.virtual() ? VspError.VIR_YPOSI : VspError.IN_YPOSI,
            "y_position",
            child.y(),
            rule);
  }
}
