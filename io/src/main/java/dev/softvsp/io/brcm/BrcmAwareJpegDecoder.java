package dev.softvsp.io.brcm;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.image.ImageSequenceDecoder;
import dev.softvsp.io.stream.Decoder;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads JPEGs as pictures, with a notice if a BRCM block follows and is left unread. */
public final class BrcmAwareJpegDecoder implements Decoder {
  /** How the notice starts. */
  public static final String NOTICE = "a BRCM block follows the picture, with raw samples of ";

  private final ByteInput input;
  private final Consumer<String> notices;
  private final ImageSequenceDecoder pictures;

  /** Reads from the start of a JPEG. */
  public BrcmAwareJpegDecoder(ByteInput input, Consumer<String> notices) {
    this.input = input;
    this.notices = notices;
    pictures = new ImageSequenceDecoder(input, null, notices);
  }

  @Override
  public @Nullable Frame next() throws IOException {
    Frame frame = pictures.next();
    lookForBlock(frame != null);
    return frame;
  }

  @Override
  public boolean skip() throws IOException {
    boolean found = pictures.skip();
    lookForBlock(found);
    return found;
  }

  /** In a pipe this only looks at the end, as peeking could block and hold back a live picture. */
  private void lookForBlock(boolean hasPicture) throws IOException {
    if ((hasPicture && input.file() == null) || ImageSequenceDecoder.kindOf(input) != null) {
      return;
    }
    int gap = BrcmHeader.gap(input);
    if (gap >= 0) {
      try {
        FrameLayout raw = BrcmHeader.peek(input, gap).geometry().layout();
        notices.accept(NOTICE + raw.width() + "x" + raw.height() + " " + raw.format());
      } catch (IOException e) {
        notices.accept("what follows the picture cannot be read: " + e.getMessage());
      }
    }
  }

  @Override
  public int orientation() {
    return pictures.orientation();
  }
}
