package dev.softvsp.engine.scale;

/**
 * Where the samples of a new grid lie on an old one: sample {@code i} is at {@code origin + i *
 * step}. Whole numbers are the centres of the old samples.
 */
public record Axis(double origin, double step) {
  /** The same grid. */
  public static final Axis SAME = new Axis(0, 1);

  /** The hardware's ratios and phases are multiples of one over this. */
  public static final int HARDWARE_UNIT = 4096;

  /** Both grids cover the same extent. */
  public static Axis centred(int from, int to) {
    double step = (double) from / to;
    return new Axis((step - 1) / 2, step);
  }

  /** The first and last samples coincide, as nearly as the hardware's ratio allows. */
  public static Axis cornerToCorner(int from, int to) {
    long ratio = to == 1 ? HARDWARE_UNIT : (long) HARDWARE_UNIT * (from - 1) / (to - 1);
    return new Axis(0, (double) ratio / HARDWARE_UNIT);
  }

  public double at(double sample) {
    return origin + sample * step;
  }

  /** Where a still newer grid, given relative to this one, lies on the old one. */
  public Axis then(Axis newer) {
    return new Axis(at(newer.origin), step * newer.step);
  }

  public Axis inverse() {
    return new Axis(-origin / step, 1 / step);
  }

  public boolean isSame() {
    return origin == 0 && step == 1;
  }
}
