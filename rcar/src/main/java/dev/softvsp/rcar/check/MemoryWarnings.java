package dev.softvsp.rcar.check;

import dev.softvsp.rcar.check.Footprint.Extent;
import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.jobfile.JobBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Strides and addresses that the driver accepts, but that are probably mistakes. */
final class MemoryWarnings {
  private final List<String> warnings = new ArrayList<>();
  private final List<Extent> planes;

  private MemoryWarnings(List<Extent> planes) {
    this.planes = planes;
  }

  static List<String> of(Footprint footprint, List<JobBuffer> buffers) {
    MemoryWarnings memory =
        new MemoryWarnings(
            Stream.concat(footprint.read().stream(), footprint.written().stream()).toList());
    memory.planes.forEach(memory::shortStride);
    memory.overlaps(footprint.read().size());
    memory.planes.forEach(plane -> memory.outsideBuffers(plane, buffers));
    return memory.warnings;
  }

  private void shortStride(Extent plane) {
    if (plane.count() > 1 && plane.stride() < plane.rowBytes()) {
      String member =
          switch (plane.member()) {
            case "addr" -> "stride";
            case "addr_a" -> "stride_a";
            default -> "stride_c";
          };
      String warning =
          new StructPath(plane.struct())
              .warning(
                  member,
                  plane.stride(),
                  "a row takes " + plane.rowBytes() + " bytes, so the rows overlap");
      if (!warnings.contains(warning)) {
        warnings.add(warning);
      }
    }
  }

  /**
   * Compares row by row: two pictures side by side in one buffer have interleaved rows, but share
   * no byte.
   */
  private static boolean overlap(Extent first, Extent second) {
    if (first.start() >= second.end() || second.start() >= first.end()) {
      return false;
    }
    for (int row = 0; row < first.count(); row++) {
      if (touches(second, first.start() + row * first.stride(), first.rowBytes())) {
        return true;
      }
    }
    return false;
  }

  private static boolean touches(Extent plane, long from, long bytes) {
    long lastRow =
        plane.stride() == 0
            ? 0
            : Math.clamp((from + bytes - 1 - plane.start()) / plane.stride(), 0, plane.count() - 1);
    long rowStart = plane.start() + lastRow * plane.stride();
    return rowStart < from + bytes && from < rowStart + plane.rowBytes();
  }

  private void overlaps(int firstWritten) {
    for (int i = firstWritten; i < planes.size(); i++) {
      Extent written = planes.get(i);
      planes.subList(0, i).stream()
          .filter(other -> overlap(written, other))
          .findFirst()
          .ifPresent(
              other -> warnings.add(written.path() + " writes over the plane at " + other.path()));
    }
  }

  private void outsideBuffers(Extent plane, List<JobBuffer> buffers) {
    if (plane.end() > Hardware.ADDRESS_SPACE_BYTES) {
      warnings.add(plane.path() + " gives a plane that wraps round the 32-bit address space");
      return;
    }
    Optional<JobBuffer> nearest =
        buffers.stream()
            .filter(buffer -> buffer.address() <= plane.start())
            .max(Comparator.comparingLong(JobBuffer::address));
    // A file that is not there yet has no known length.
    if (buffers.isEmpty()
        || nearest.filter(buffer -> buffer.size() == 0 && buffer.file() != null).isPresent()) {
      return;
    }
    JobBuffer buffer = nearest.filter(it -> plane.start() < it.address() + it.size()).orElse(null);
    if (buffer == null) {
      warnings.add(plane.path() + " gives a plane that starts outside every buffer");
    } else if (plane.end() - buffer.address() > buffer.size()) {
      warnings.add(
          plane.path()
              + " gives a plane that needs "
              + (plane.end() - buffer.address())
              + " bytes of \""
              + buffer.name()
              + "\", which has "
              + buffer.size());
    }
  }
}
