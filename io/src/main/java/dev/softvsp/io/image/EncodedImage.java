package dev.softvsp.io.image;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.io.stream.SensorSamples;
import java.io.IOException;
import java.util.function.Consumer;

/**
 * The bytes of one whole image, split off from its input. ImageIO neither says where an image ends,
 * which a pipe of them needs, nor always notices that one is cut off.
 */
interface EncodedImage {
  /** Returns the picture. */
  Frame decode(Consumer<String> notices) throws IOException;

  /** Returns the picture as a sensor's samples, which only a grey PNG can hold. */
  default Frame decodeSamples(Mosaic mosaic, Consumer<String> notices) throws IOException {
    throw SensorSamples.notGrey();
  }

  /** Returns EXIF's orientation, 1 to 8. */
  default int orientation() {
    return 1;
  }

  /** Returns whether any image that follows is a part of this one, such as a gain map. */
  default boolean last() {
    return false;
  }
}
