package dev.softvsp.rcar.fdp;

import dev.softvsp.Fields;
import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Computes the 18 {@code sensor} words of {@code fdp_status_t}. The hardware's are not documented,
 * so ours are sums of absolute luma differences over a 3 x 3 grid, as {@link
 * dev.softvsp.rcar.FdpStatus} describes.
 */
final class SensorWords {
  private static final int GRID = 3;
  private static final List<Long> UNMEASURED = Collections.nCopies(GRID * GRID, 0L);
  static final List<Long> NONE = join(UNMEASURED, UNMEASURED);

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
  private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;

  /** The most longs whose bytes can be summed in four 16-bit lanes without overflow. */
  private static final int MAX_LONGS_PER_SUM = 128;

  private final int width;
  private final int height;
  private final @Nullable Pipeline frameDifference;
  private final @Nullable Pipeline fieldDifference;
  private final AtomicReference<byte @Nullable []> reusableBuffer = new AtomicReference<>();

  SensorWords(PipelineBuilder field, List<PipelineBuilder> neighbours) {
    width = field.width();
    height = field.height();
    frameDifference =
        neighbours.size() < 2 ? null : difference(neighbours.getFirst(), neighbours.getLast());
    fieldDifference = neighbours.isEmpty() ? null : difference(field, neighbours.getFirst());
  }

  private static Pipeline difference(PipelineBuilder first, PipelineBuilder second) {
    return Fields.difference(first, second).to(PixelFormat.GREY);
  }

  /** Returns the sums of the frame difference and then those of the field difference. */
  List<Long> measure(Frame field, List<Frame> neighbours) {
    return join(
        frameDifference == null ? UNMEASURED : sums(frameDifference, neighbours),
        fieldDifference == null
            ? UNMEASURED
            : sums(fieldDifference, List.of(field, neighbours.getFirst())));
  }

  private static List<Long> join(List<Long> first, List<Long> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /**
   * Stores the difference picture and sums each cell of the grid, which is much faster than taking
   * a histogram of each cell.
   */
  private List<Long> sums(Pipeline difference, List<Frame> fields) {
    byte[] differences =
        Objects.requireNonNullElseGet(
            reusableBuffer.getAndSet(null), () -> new byte[width * height]);
    difference.run(fields, Frame.wrap(difference.output(), differences));
    long[] cells = new long[GRID * GRID];
    for (int cell = 0; cell < cells.length; cell++) {
      int left = cell % GRID * width / GRID;
      int right = (cell % GRID + 1) * width / GRID;
      for (int y = cell / GRID * height / GRID; y < (cell / GRID + 1) * height / GRID; y++) {
        cells[cell] += sum(differences, y * width + left, y * width + right);
      }
    }
    reusableBuffer.set(differences);
    return Arrays.stream(cells).boxed().toList();
  }

  private static long sum(byte[] bytes, int from, int to) {
    long total = 0;
    int at = from;
    while (to - at >= Long.BYTES) {
      int count = Math.min(MAX_LONGS_PER_SUM, (to - at) / Long.BYTES);
      for (long lanes = sumInLanes(bytes, at, count); lanes != 0; lanes >>>= Short.SIZE) {
        total += lanes & 0xFFFF;
      }
      at += count * Long.BYTES;
    }
    for (; at < to; at++) {
      total += bytes[at] & 0xFF;
    }
    return total;
  }

  /** Sums eight bytes at a time into the four 16-bit lanes of a long (SWAR). */
  private static long sumInLanes(byte[] bytes, int at, int count) {
    long lanes = 0;
    for (int i = 0; i < count; i++) {
      long eight = (long) LONGS.get(bytes, at + Long.BYTES * i);
      lanes += (eight & EVEN_BYTES) + ((eight >>> Byte.SIZE) & EVEN_BYTES);
    }
    return lanes;
  }
}
