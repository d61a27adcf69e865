package dev.softvsp.io.pnm;

import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.file.ErrorMessages;
import dev.softvsp.io.stream.FileLimits;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What precedes one Netpbm image.
 *
 * @param kind the digit after the P
 * @param channels the samples in a pixel: grey or RGB, and then perhaps alpha
 */
record PnmHeader(int kind, FrameLayout layout, int channels, int maxval) {
  private static final int PAM = 7;
  private static final int MAX_MAXVAL = 65535;

  /** Reads from the magic number, which the caller has checked. */
  static PnmHeader read(ByteInput input) throws IOException {
    int kind = input.peek(2).charAt(1) - '0';
    input.skip(2);
    PnmTokens tokens = new PnmTokens(input);
    if (kind == PAM) {
      return readPam(tokens);
    }
    long width = tokens.number("the width");
    long height = tokens.number("the height");
    long maxval = kind == 1 || kind == 4 ? 1 : tokens.number("maxval");
    return of(kind, width, height, kind == 3 || kind == 6 ? 3 : 1, maxval);
  }

  private static PnmHeader readPam(PnmTokens tokens) throws IOException {
    Map<String, Long> fields = new HashMap<>();
    List<String> required = List.of("WIDTH", "HEIGHT", "DEPTH", "MAXVAL");
    for (String key = tokens.next(); !key.equals("ENDHDR"); key = tokens.next()) {
      if (required.contains(key)) {
        fields.put(key, tokens.number(key));
      } else if (key.equals("TUPLTYPE")) {
        checkTupleType(tokens.restOfLine());
      } else {
        throw PnmTokens.expected("a PAM field or ENDHDR", key);
      }
    }
    tokens.restOfLine();
    long[] values = new long[required.size()];
    for (int i = 0; i < values.length; i++) {
      Long value = fields.get(required.get(i));
      if (value == null) {
        throw new IOException("the PAM header has no " + required.get(i));
      }
      values[i] = value;
    }
    return of(PAM, values[0], values[1], values[2], values[3]);
  }

  private static void checkTupleType(String type) throws IOException {
    if (!type.matches("((BLACKANDWHITE|GRAYSCALE|RGB)(_ALPHA)?)?")) {
      throw new IOException(
          "the PAM tuple type "
              + ErrorMessages.quote(type)
              + " is not supported; expected grey or RGB");
    }
  }

  private static PnmHeader of(int kind, long width, long height, long channels, long maxval)
      throws IOException {
    if (maxval < 1 || maxval > MAX_MAXVAL) {
      throw new IOException("maxval is " + maxval + "; it must be 1 to " + MAX_MAXVAL);
    }
    if (channels < 1 || channels > 4) {
      throw new IOException("the PAM depth is " + channels + "; it must be 1 to 4");
    }
    PixelFormat format =
        channels == 1 ? PixelFormat.GREY : channels == 3 ? PixelFormat.RGB : PixelFormat.RGBA;
    return new PnmHeader(
        kind, FileLimits.layout(format, width, height), (int) channels, (int) maxval);
  }

  boolean isText() {
    return kind <= 3;
  }

  /** Returns whether samples are single bits, where 1 is black. */
  boolean isBitmap() {
    return kind == 1 || kind == 4;
  }

  int rowSamples() {
    return layout.width() * channels;
  }

  /** Returns a row's length in the file; for text, the least that it can be. */
  int rowBytes() {
    if (kind == 4) {
      return Math.ceilDiv(layout.width(), Byte.SIZE);
    }
    return rowSamples() * (maxval > 255 && !isText() ? 2 : 1);
  }
}
