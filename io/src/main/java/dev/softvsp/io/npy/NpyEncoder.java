package dev.softvsp.io.npy;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.RawCoding;
import dev.softvsp.io.file.ByteOutput;
import dev.softvsp.io.raw.RawEncoder;
import dev.softvsp.io.stream.Encoder;
import dev.softvsp.io.stream.RowCopy;
import java.io.IOException;

/** Writes one array. From the second frame on, its shape starts with the number of frames. */
public final class NpyEncoder implements Encoder {
  /** A multiple of 64, as NumPy asks, with room for any shape. */
  private static final int HEADER_BYTES = 128;

  private static final int PREFIX_BYTES = 10;

  private final RawEncoder samples = new RawEncoder();
  private long frames;
  private boolean full;

  /** Makes an encoder for one file. */
  public NpyEncoder() {}

  @Override
  public void write(Frame frame, ByteOutput output) throws IOException {
    String header = header(frame.layout(), ++frames);
    if (frames == 1) {
      output.write(header);
    } else {
      output.rewriteStart(header);
    }
    samples.write(frame, output);
    full = !output.canRewrite();
  }

  /** Returns whether the header went to a pipe, where its frame count cannot be updated. */
  public boolean isFull() {
    return full;
  }

  private static String header(FrameLayout layout, long frames) {
    PixelFormat format = layout.format();
    boolean words = RowCopy.areWords(format) && format.coding().orElse(null) != RawCoding.BITS_8;
    int channels = format.rowBytes(0, 1) / (words ? Short.BYTES : 1);
    String dictionary =
        "{'descr': '"
            + (words ? "<u2" : "|u1")
            + "', 'fortran_order': False, 'shape': ("
            + (frames > 1 ? frames + ", " : "")
            + layout.height()
            + ", "
            + layout.width()
            + (channels > 1 ? ", " + channels : "")
            + "), }";
    int length = HEADER_BYTES - PREFIX_BYTES;
    String padding = " ".repeat(length - dictionary.length() - 1);
    return NpyHeader.MAGIC + "\1\0" + (char) length + "\0" + dictionary + padding + "\n";
  }
}
