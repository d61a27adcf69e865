package dev.softvsp.ops;

import java.util.Objects;
import java.util.OptionalInt;

/**
 * Says how a picture is scaled into a box of another shape without distortion. It is centred either
 * way. Values are immutable.
 */
public final class Fit {
  /** Shows the whole picture, between black bars (letterboxing). */
  public static final Fit PAD = pad(0xFF000000);

  /** Fills the box, and cuts off what sticks out. */
  public static final Fit CROP = new Fit(OptionalInt.empty(), ScaleFilter.MULTI_TAP);

  private final OptionalInt padding;
  private final ScaleFilter filter;

  private Fit(OptionalInt padding, ScaleFilter filter) {
    this.padding = padding;
    this.filter = Objects.requireNonNull(filter, "filter");
  }

  /** As {@link #PAD}, with bars of a colour, which is 0xAARRGGBB whatever the picture's family. */
  public static Fit pad(int color) {
    return new Fit(OptionalInt.of(color), ScaleFilter.MULTI_TAP);
  }

  /** Returns this fit with another filter than {@link ScaleFilter#MULTI_TAP}. */
  public Fit withFilter(ScaleFilter newFilter) {
    return new Fit(padding, newFilter);
  }

  /** Returns the colour of the bars, or nothing if the picture is cropped. */
  public OptionalInt padding() {
    return padding;
  }

  /** Returns the filter that scales the picture. */
  public ScaleFilter filter() {
    return filter;
  }
}
