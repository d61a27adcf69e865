package dev.softvsp.rcar.check;

/** The size and colour space of the picture at one point of a path. */
record Signal(int width, int height, Space space) {
  Signal in(Space other) {
    return new Signal(width, height, other);
  }

  String size() {
    return width + "x" + height;
  }
}
