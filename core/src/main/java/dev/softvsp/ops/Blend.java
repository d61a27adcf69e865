package dev.softvsp.ops;

import java.util.Objects;

/**
 * Sets the arithmetic of one blending step (one stage of the R-Car VSP's blend and raster operation
 * unit, the BRU). To draw one picture over another, use a pipeline's {@code overlay}, which needs
 * none of this.
 */
public sealed interface Blend {
  /** Combines bits; the layer is the source. */
  record Raster(RasterOp color, RasterOp alpha) implements Blend {}

  /** Adds or subtracts weighted values. */
  record Weighted(Formula color, Formula alpha) implements Blend {}

  /**
   * Gives the weighted sum or difference of the values below and above, over 255, rounded and
   * clamped.
   */
  record Formula(Factor below, Factor above, boolean subtracts) {}

  /**
   * Weights one side of a formula.
   *
   * @param fixed the weight, 0 to 255, if the source is {@link Source#FIXED}
   */
  record Factor(Source source, int fixed) {
    /** The picture's alpha. */
    public static final Factor ALPHA_BELOW = new Factor(Source.ALPHA_BELOW, 0);

    /** 255 less the picture's alpha. */
    public static final Factor INVERSE_ALPHA_BELOW = new Factor(Source.INVERSE_ALPHA_BELOW, 0);

    /** The layer's alpha. */
    public static final Factor ALPHA_ABOVE = new Factor(Source.ALPHA_ABOVE, 0);

    /** 255 less the layer's alpha. */
    public static final Factor INVERSE_ALPHA_ABOVE = new Factor(Source.INVERSE_ALPHA_ABOVE, 0);

    /** Checks the weight. */
    public Factor {
      Objects.requireNonNull(source, "source");
      Ranges.requireByte("fixed weight", fixed);
    }

    /** Returns a fixed weight, 0 to 255. */
    public static Factor of(int weight) {
      return new Factor(Source.FIXED, weight);
    }
  }

  /** Tells where a factor's weight comes from. Later releases may add constants. */
  enum Source {
    ALPHA_BELOW,
    INVERSE_ALPHA_BELOW,
    ALPHA_ABOVE,
    INVERSE_ALPHA_ABOVE,
    FIXED
  }
}
