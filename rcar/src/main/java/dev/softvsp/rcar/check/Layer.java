package dev.softvsp.rcar.check;

/** A source at the end of its chain of modules, or the blender's virtual layer. */
record Layer(Place place, Signal signal, boolean parent, int x, int y, boolean virtual) {}
