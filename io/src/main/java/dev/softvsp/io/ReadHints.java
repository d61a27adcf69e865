package dev.softvsp.io;

import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.RawCoding;
import dev.softvsp.io.stream.SensorSamples;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the caller knows about an input that cannot be detected from its content.
 *
 * @param raw how a headerless dump or an array is stored
 * @param samples the sensor's samples that a grey image holds; 16 bits means the file's own depth
 * @param skipsJpeg whether a JPEG is skipped to reach the BRCM block after it
 */
record ReadHints(@Nullable RawLayout raw, @Nullable PixelFormat samples, boolean skipsJpeg) {
  static final ReadHints BY_CONTENT = new ReadHints(null, null, false);
  static final ReadHints BRCM = new ReadHints(null, null, true);

  static ReadHints of(RawLayout layout) {
    return new ReadHints(Objects.requireNonNull(layout, "layout"), null, false);
  }

  static ReadHints of(Mosaic mosaic) {
    return of(PixelFormat.raw(mosaic, RawCoding.BITS_16));
  }

  static ReadHints of(PixelFormat samples) {
    if (samples.coding().isEmpty() || !SensorSamples.UNPACKED.contains(samples.coding().get())) {
      throw new IllegalArgumentException("an image holds unpacked samples, not " + samples);
    }
    return new ReadHints(null, samples, false);
  }
}
