package dev.softvsp.io.names;

import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.RawCoding;
import java.util.List;
import java.util.stream.Stream;

/** How a Raspberry Pi pads the rows of a raw frame. */
public final class PiStrides {
  private static final int PI_5_ALIGNMENT = 64;
  private static final int PI_4_ALIGNMENT = 32;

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
          case COMP1, COMP2, COMP3 -> Stream.of(PI_5_ALIGNMENT);
          case BITS_16 -> Stream.of(PI_5_ALIGNMENT, PI_4_ALIGNMENT);
          default -> Stream.of(PI_4_ALIGNMENT, PI_5_ALIGNMENT);
        };
    return alignments.map(bytes -> Math.ceilDiv(row, bytes) * bytes).distinct().toList();
  }
}
