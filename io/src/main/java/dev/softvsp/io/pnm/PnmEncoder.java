package dev.softvsp.io.pnm;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.file.ByteOutput;
import dev.softvsp.io.raw.RawEncoder;
import dev.softvsp.io.stream.Encoder;
import java.io.IOException;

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
    pixels.write(frame, output);
  }

  private String header(FrameLayout layout) {
    boolean grey = layout.format() == PixelFormat.GREY;
    if (!pam) {
      return (grey ? "P5\n" : "P6\n") + layout.width() + " " + layout.height() + "\n255\n";
    }
    return String.join(
        "\n",
        "P7",
        "WIDTH " + layout.width(),
        "HEIGHT " + layout.height(),
        "DEPTH " + layout.format().rowBytes(0, 1),
        "MAXVAL 255",
        "TUPLTYPE " + (grey ? "GRAYSCALE" : layout.format().hasAlpha() ? "RGB_ALPHA" : "RGB"),
        "ENDHDR\n");
  }
}
