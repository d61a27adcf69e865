package dev.softvsp.io.pnm;

import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.file.ByteOutput;
import dev.softvsp.io.raw.RawEncoder;
import dev.softvsp.io.stream.Encoder;
import dev.softvsp.io.stream.RowCopy;
import java.io.IOException;
import java.nio.ByteOrder;

/** Writes each frame as a binary Netpbm image. */
public final class PnmEncoder implements Encoder {
  private final boolean pam;
  private final RawEncoder pixels = new RawEncoder();

  /** Makes an encoder of PAM, or else of PGM or PPM as the frame's format requires. */
  public PnmEncoder(boolean pam) {
    this.pam = pam;
  }

  @Override
  public void write(Frame frame, ByteOutput output) throws IOException {
    output.write(header(frame.layout()));
    if (RowCopy.areWords(frame.layout().format())) {
      RowCopy.writeWords(frame, ByteOrder.BIG_ENDIAN, output);
    } else {
      pixels.write(frame, output);
    }
  }

  private String header(FrameLayout layout) {
    boolean raw = layout.format().family() == ColorFamily.RAW;
    int maxval = RowCopy.areWords(layout.format()) ? 65535 : 255;
    boolean grey = raw || layout.format() == PixelFormat.GREY;
    if (!pam) {
      return (grey ? "P5\n" : "P6\n")
          + layout.width()
          + " "
          + layout.height()
          + "\n"
          + maxval
          + "\n";
    }
    return String.join(
        "\n",
        "P7",
        "WIDTH " + layout.width(),
        "HEIGHT " + layout.height(),
        "DEPTH " + (grey ? 1 : layout.format().hasAlpha() ? 4 : 3),
        "MAXVAL " + maxval,
        "TUPLTYPE " + (grey ? "GRAYSCALE" : layout.format().hasAlpha() ? "RGB_ALPHA" : "RGB"),
        "ENDHDR\n");
  }
}
