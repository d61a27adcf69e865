package dev.softvsp.io.names;

import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.RawCoding;
import java.util.List;
import java.util.stream.Stream;

/** How a Raspberry Pi pads the rows of a raw frame. */
public final class PiStrides {
  private static final int PI_5 = 64;
  private static final int EARLIER = 32;

  private PiStrides() {}

  /** Returns the strides that a Pi may use, likeliest first; none unless the format is raw. */
  public static List<Integer> of(PixelFormat format, int width) {
    if (format.coding().isEmpty()) {
      return List.of();
    }
    int row = format.rowBytes(0, width);
    RawCoding coding = format.coding().get();
    Stream<Integer> alignments =
        switch (coding) {
          case COMP1, COMP2, COMP3 -> Stream.of(PI_5);
          case BITS_16 -> Stream.of(PI_5, EARLIER);
          default -> Stream.of(EARLIER, PI_5);
        };
    return alignments.map(bytes -> Math.ceilDiv(row, bytes) * bytes).distinct().toList();
  }
}
