package dev.softvsp.engine.picture;

import dev.softvsp.engine.scale.Axis;

/**
 * How a picture's pixels map to chroma samples along one axis.
 *
 * @param axis where each pixel lies among the samples
 * @param sharing how many pixels share a sample
 * @param phase how many pixels of the first sample lie before the picture
 */
record Span(Axis axis, int sharing, int phase) {
  static Span of(Axis samplesAmongPixels) {
    return new Span(samplesAmongPixels.inverse(), (int) samplesAmongPixels.step(), 0);
  }

  /** The sample that a pixel shares. */
  int sampleOf(int pixel) {
    return (pixel + phase) / sharing;
  }

  int samplesIn(int firstPixel, int pixels) {
    return sampleOf(firstPixel + pixels - 1) - sampleOf(firstPixel) + 1;
  }

  Span from(int firstPixel) {
    Axis moved = new Axis(axis.at(firstPixel) - sampleOf(firstPixel), axis.step());
    return new Span(moved, sharing, (firstPixel + phase) % sharing);
  }

  Span mirrored(int pixels) {
    Axis turned = new Axis(sampleOf(pixels - 1) - axis.at(pixels - 1), axis.step());
    return new Span(turned, sharing, Math.floorMod(-(pixels + phase), sharing));
  }

  Span scaled(Axis newPixels) {
    return new Span(axis.then(newPixels), sharing, phase);
  }

  /** An axis whose nearest sample, for each pixel, is the one that it shares. */
  Axis shared() {
    return new Axis((phase + 0.5) / sharing - 0.5, 1.0 / sharing);
  }
}
