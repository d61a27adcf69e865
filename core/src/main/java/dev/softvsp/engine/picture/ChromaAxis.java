package dev.softvsp.engine.picture;

import dev.softvsp.engine.scale.Axis;

/**
 * How a picture's pixels map to chroma samples along one axis.
 *
 * @param axis where each pixel lies among the samples
 * @param sharing how many pixels share a sample
 * @param phase how many of the pixels that share the first sample were cropped away
 */
record ChromaAxis(Axis axis, int sharing, int phase) {
  static ChromaAxis of(Axis samplesAmongPixels) {
    return new ChromaAxis(samplesAmongPixels.inverse(), (int) samplesAmongPixels.step(), 0);
  }

  /** The index of the chroma sample that a pixel belongs to. */
  int sampleOf(int pixel) {
    return (pixel + phase) / sharing;
  }

  int samplesIn(int firstPixel, int pixels) {
    return sampleOf(firstPixel + pixels - 1) - sampleOf(firstPixel) + 1;
  }

  ChromaAxis from(int firstPixel) {
    Axis moved = new Axis(axis.at(firstPixel) - sampleOf(firstPixel), axis.step());
    return new ChromaAxis(moved, sharing, (firstPixel + phase) % sharing);
  }

  ChromaAxis mirrored(int pixels) {
    Axis flipped = new Axis(sampleOf(pixels - 1) - axis.at(pixels - 1), axis.step());
    return new ChromaAxis(flipped, sharing, Math.floorMod(-(pixels + phase), sharing));
  }

  ChromaAxis scaled(Axis newPixels) {
    return new ChromaAxis(axis.then(newPixels), sharing, phase);
  }

  /** An axis for nearest-neighbour upsampling: it takes each pixel to the sample it belongs to. */
  Axis shared() {
    return new Axis((phase + 0.5) / sharing - 0.5, 1.0 / sharing);
  }
}
