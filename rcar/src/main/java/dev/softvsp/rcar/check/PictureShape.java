package dev.softvsp.rcar.check;

/** The size and colour space of the picture at one point on its way from a source to the output. */
record PictureShape(int width, int height, VspColorSpace space) {
  PictureShape withColorSpace(VspColorSpace other) {
    return new PictureShape(width, height, other);
  }

  String size() {
    return width + "x" + height;
  }
}
