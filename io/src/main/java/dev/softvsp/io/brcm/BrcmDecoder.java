package dev.softvsp.io.brcm;

import dev.softvsp.frame.Frame;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.file.Signature;
import dev.softvsp.io.image.ImageSequenceDecoder;
import dev.softvsp.io.raw.RawDecoder;
import dev.softvsp.io.stream.Decoder;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the samples of successive BRCM blocks, skipping any JPEG before each. */
public final class BrcmDecoder implements Decoder {
  /** How the notice that names the sensor starts. The command takes the black level from it. */
  public static final String SENSOR_NOTICE = "the BRCM header names the sensor ";

  private final ByteInput input;
  private final Consumer<String> notices;
  private @Nullable BrcmHeader latest;
  private @Nullable RawDecoder rows;
  private boolean ended;

  /** Reads from the start of a block or a JPEG. */
  public BrcmDecoder(ByteInput input, Consumer<String> notices) {
    this.input = input;
    this.notices = notices;
  }

  @Override
  public @Nullable Frame next() throws IOException {
    ended = ended || (latest != null && !anotherFollows(latest));
    if (ended) {
      return null;
    }
    BrcmHeader header = takeHeader();
    if (rows == null || !header.equals(latest)) {
      rows = new RawDecoder(input, header.geometry(), notices);
    }
    latest = header;
    return rows.next();
  }

  private boolean anotherFollows(BrcmHeader previous) throws IOException {
    input.skip(previous.trailerBytes());
    if (Signature.BRCM.isNext(input) || Signature.JPEG.isNext(input)) {
      return true;
    }
    if (input.skip(previous.slackBytes() + 1) > previous.slackBytes()) {
      notices.accept("more follows the BRCM block than its header accounts for, and is ignored");
    }
    return false;
  }

  private BrcmHeader takeHeader() throws IOException {
    if (Signature.JPEG.isNext(input)) {
      new ImageSequenceDecoder(input, null, notices).skip();
    }
    int gap = BrcmHeader.gap(input);
    if (gap < 0) {
      throw new IOException(
          "is a JPEG picture with no BRCM block after it, so it holds no sensor's samples");
    }
    BrcmHeader header = BrcmHeader.peek(input, gap);
    long present = input.skip(gap + (long) BrcmHeader.BYTES) - gap;
    if (present < BrcmHeader.BYTES) {
      throw BrcmHeader.cutOff(present);
    }
    if (!header.statesDepth()) {
      notices.accept(
          "the BRCM header gives no depth; taking the samples as "
              + header.geometry().layout().format());
    }
    if (!header.sensor().isEmpty()) {
      notices.accept(SENSOR_NOTICE + header.sensor());
    }
    return header;
  }
}
