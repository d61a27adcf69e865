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

/** The 18 sensor words. The hardware's are not documented, so their meaning is our own. */
final class Sensors {
  private static final int GRID = 3;
  private static final List<Long> UNMEASURED = Collections.nCopies(GRID * GRID, 0L);
  static final List<Long> NONE = join(UNMEASURED, UNMEASURED);

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
  private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;

  /** So many longs' bytes can be added up in four 16-bit fields. */
  private static final int RUN = 128;

  private final int width;
  private final int height;
  private final @Nullable Pipeline frameDifference;
  private final @Nullable Pipeline fieldDifference;
  private final AtomicReference<byte @Nullable []> spare = new AtomicReference<>();

  Sensors(PipelineBuilder field, List<PipelineBuilder> neighbours) {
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

  /** Adding up a stored picture is much quicker than taking histograms of its cells. */
  private List<Long> sums(Pipeline difference, List<Frame> fields) {
    byte[] gaps =
        Objects.requireNonNullElseGet(spare.getAndSet(null), () -> new byte[width * height]);
    difference.run(fields, Frame.wrap(difference.output(), gaps));
    long[] cells = new long[GRID * GRID];
    for (int cell = 0; cell < cells.length; cell++) {
      int left = cell % GRID * width / GRID;
      int right = (cell % GRID + 1) * width / GRID;
      for (int y = cell / GRID * height / GRID; y < (cell / GRID + 1) * height / GRID; y++) {
        cells[cell] += sum(gaps, y * width + left, y * width + right);
      }
    }
    spare.set(gaps);
    return Arrays.stream(cells).boxed().toList();
  }

  private static long sum(byte[] bytes, int from, int to) {
    long total = 0;
    int at = from;
    while (to - at >= Long.BYTES) {
      int count = Math.min(RUN, (to - at) / Long.BYTES);
      for (long fields = sumInFields(bytes, at, count); fields != 0; fields >>>= Short.SIZE) {
        total += fields & 0xFFFF;
      }
      at += count * Long.BYTES;
    }
    for (; at < to; at++) {
      total += bytes[at] & 0xFF;
    }
    return total;
  }

  private static long sumInFields(byte[] bytes, int at, int count) {
    long fields = 0;
    for (int i = 0; i < count; i++) {
      long eight = (long) LONGS.get(bytes, at + Long.BYTES * i);
      fields += (eight & EVEN_BYTES) + ((eight >>> Byte.SIZE) & EVEN_BYTES);
    }
    return fields;
  }
}
