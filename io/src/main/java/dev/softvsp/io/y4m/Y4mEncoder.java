package dev.softvsp.io.y4m;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.Scan;
import dev.softvsp.io.file.ByteOutput;
import dev.softvsp.io.raw.RawEncoder;
import dev.softvsp.io.stream.Encoder;
import java.io.IOException;

/** Writes an 8-bit Y4M stream. */
public final class Y4mEncoder implements Encoder {
  private final Y4mHeader header;
  private final RawEncoder planes = new RawEncoder();
  private boolean started;

  /** Makes an encoder that puts this header before its first frame. */
  public Y4mEncoder(Y4mHeader header) {
    this.header = header;
  }

  @Override
  public void write(Frame frame, ByteOutput output) throws IOException {
    if (!started) {
      output.write(header.text());
      started = true;
    }
    output.write(header.mixedScan() ? marker(frame.layout().scan()) : "FRAME\n");
    planes.write(frame, output);
  }

  private static String marker(Scan scan) {
    return scan == Scan.PROGRESSIVE
        ? "FRAME I1pp\n"
        : "FRAME I" + Y4mHeader.scanLetter(scan) + "ii\n";
  }
}
