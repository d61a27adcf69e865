package dev.softvsp.rcar.check;

/**
 * The size and position of one layer: a source after its chain of modules, or the blender's virtual
 * layer.
 *
 * @param struct the struct that sets its position
 * @param parent whether it is the parent layer, which sets the size of the result
 */
record LayerPlacement(
    StructPath struct, PictureShape shape, boolean parent, int x, int y, boolean virtual) {}
