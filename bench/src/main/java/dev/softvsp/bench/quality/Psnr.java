package dev.softvsp.bench.quality;

/** Accumulates the peak signal-to-noise ratio of 8-bit samples. */
final class Psnr {
  private long squares;
  private long samples;

  Psnr add(byte[] actual, byte[] expected, int count) {
    for (int i = 0; i < count; i++) {
      long error = (actual[i] & 0xFFL) - (expected[i] & 0xFFL);
      squares += error * error;
    }
    samples += count;
    return this;
  }

  double decibels() {
    return 10 * Math.log10(255.0 * 255 * samples / squares);
  }
}
