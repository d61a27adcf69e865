package dev.softvsp.io.stream;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.RawCoding;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the 16-bit words of grey images as LSB-aligned samples of a named depth, if they fit it.
 */
public record LowAlignedDecoder(Decoder images, PixelFormat named, Consumer<String> notices)
    implements Decoder {
  @Override
  public @Nullable Frame next() throws IOException {
    Frame frame = images.next();
    if (frame == null || frame.layout().format() == named) {
      return frame;
    }
    FrameLayout layout = frame.layout();
    RawCoding own = layout.format().coding().orElseThrow();
    RawCoding wanted = named.coding().orElseThrow();
    String instead = "; they are read as " + layout.format();
    if (own != RawCoding.BITS_16 || wanted == RawCoding.BITS_8) {
      notices.accept("the file's samples have " + own.bits() + " bits" + instead);
    } else if (exceeds(frame, SensorSamples.white(wanted))) {
      notices.accept("the samples pass " + wanted.bits() + " bits" + instead);
    } else {
      return Frame.wrap(layout.withFormat(named), frame.planes().getFirst());
    }
    return frame;
  }

  private static boolean exceeds(Frame frame, int white) {
    short[] row = new short[frame.layout().width()];
    for (int y = 0; y < frame.layout().height(); y++) {
      RowCopy.copyWords(frame, y, row, 0);
      for (short word : row) {
        if (Short.toUnsignedInt(word) > white) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public boolean skip() throws IOException {
    return images.skip();
  }

  @Override
  public long framesLeft() throws IOException {
    return images.framesLeft();
  }

  @Override
  public int orientation() {
    return images.orientation();
  }

  @Override
  public void close() throws IOException {
    images.close();
  }
}
