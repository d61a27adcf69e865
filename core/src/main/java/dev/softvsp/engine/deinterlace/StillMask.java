package dev.softvsp.engine.deinterlace;

import dev.softvsp.engine.bytes.Interleaving;
import dev.softvsp.engine.bytes.Pick;
import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.bytes.TableLookup;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Packs motion into the still mask of the R-Car de-interlacer (FDP), two bits a pixel, and unpacks
 * it. The meaning of the four codes is SoftVSP's own.
 */
public final class StillMask {
  private static final int PIXELS_PER_BYTE = 4;

  /** The motion that each code counts as, two fields later. */
  private static final int[] MOTION = {0, 1, 4, 16};

  private StillMask() {}

  public static Line of(Line differences) {
    int bytes = bytes(differences.width());
    Line padded = Pick.columns(differences, PIXELS_PER_BYTE * bytes, x -> x);
    return Line.computed(new Pack(bytes), bytes, List.of(padded));
  }

  /** Codes each difference by how many of the thresholds 2, 6 and 16 it reaches. */
  private record Pack(int bytes) implements Kernel {
    /** Gathers the low two bits of each byte into the top byte, the first pixel's uppermost. */
    private static final int GATHER = 0x40100401;

    @Override
    public void run(KernelRows rows, int y) {
      int[] codes = rows.staging().ints(0, bytes);
      findCodes(rows.memory(), rows.in()[0], codes, bytes);
      Swar.storeBytes(codes, bytes, rows.target(0));
    }

    private static void findCodes(byte[] memory, int row, int[] codes, int count) {
      for (int i = 0; i < count; i++) {
        int four = Swar.get(memory, row + 4 * i);
        codes[i] = ((reach(four, 2) + reach(four, 6) + reach(four, 16)) * GATHER) >>> 24;
      }
    }

    /** 1 in each byte that is at least the threshold. */
    private static int reach(int four, int threshold) {
      int carried = (four & (0x7F * Swar.ALL_BYTES)) + (0x80 - threshold) * Swar.ALL_BYTES;
      return ((four | carried) >>> 7) & Swar.ALL_BYTES;
    }
  }

  public static Line motion(Line mask, int width, int height) {
    if (mask.width() != bytes(width) || mask.height() != height) {
      throw new IllegalArgumentException(
          "the still mask is "
              + mask.width()
              + "x"
              + mask.height()
              + "; it must be "
              + bytes(width)
              + "x"
              + height);
    }
    List<Line> pixels =
        IntStream.of(6, 4, 2, 0)
            .mapToObj(shift -> TableLookup.map(mask, b -> MOTION[(b >> shift) & 3]))
            .toList();
    return Interleaving.merge(pixels).columns(0, width);
  }

  private static int bytes(int width) {
    return 2 * Math.ceilDiv(width, 8);
  }
}
