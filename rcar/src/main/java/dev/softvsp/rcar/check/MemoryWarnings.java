package dev.softvsp.rcar.check;

import dev.softvsp.frame.FrameLayout;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.jobfile.Buffer;
import dev.softvsp.rcar.struct.Alpha;
import dev.softvsp.rcar.struct.Destination;
import dev.softvsp.rcar.struct.Source;
import dev.softvsp.rcar.struct.Start;
import dev.softvsp.rcar.struct.Storage;
import dev.softvsp.rcar.struct.Surface;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Strides and addresses that the driver accepts, but that are probably mistakes. */
final class MemoryWarnings {
  private static final long ADDRESS_SPACE = 1L << 32;
  private static final List<String> ADDRESSES = List.of("addr", "addr_c0", "addr_c1");

  /** The rows of one plane. */
  private record Plane(Place at, String member, long start, long stride, long rowBytes, int rows) {
    long end() {
      return start + (rows - 1) * stride + rowBytes;
    }

    String path() {
      return at.in(member).path();
    }

    /** Compares row by row, because pictures side by side interleave without touching. */
    boolean overlaps(Plane other) {
      if (start >= other.end() || other.start >= end()) {
        return false;
      }
      for (int row = 0; row < rows; row++) {
        if (other.touches(start + row * stride, rowBytes)) {
          return true;
        }
      }
      return false;
    }

    private boolean touches(long from, long bytes) {
      long lastRow = stride == 0 ? 0 : Math.clamp((from + bytes - 1 - start) / stride, 0, rows - 1);
      long rowStart = start + lastRow * stride;
      return rowStart < from + bytes && from < rowStart + rowBytes;
    }
  }

  private final List<String> warnings = new ArrayList<>();
  private final List<Plane> planes = new ArrayList<>();

  private MemoryWarnings() {}

  static List<String> of(Start job, Destination destination, List<Buffer> buffers) {
    MemoryWarnings memory = new MemoryWarnings();
    for (int i = 0; i < job.rpfNum(); i++) {
      Source source = Objects.requireNonNull(job.srcPar().get(i));
      if (source.vir() == Vsp.VSP_NO_VIR) {
        memory.addSurface(Place.source(i), source);
        memory.addAlpha(
            Place.source(i).in("alpha"), source, Objects.requireNonNull(source.alpha()));
      }
    }
    int firstWritten = memory.planes.size();
    memory.addSurface(Place.DESTINATION, destination);
    return memory.finish(firstWritten, buffers);
  }

  static List<String> of(FdpEntry entry, List<Buffer> buffers) {
    MemoryWarnings memory = new MemoryWarnings();
    memory.addPlanes(entry.current());
    entry.neighbours().forEach(memory::addPlanes);
    int firstWritten = memory.planes.size();
    memory.addPlanes(entry.output());
    Optional.ofNullable(entry.stillMask()).ifPresent(memory::addPlanes);
    return memory.finish(firstWritten, buffers);
  }

  private List<String> finish(int firstWritten, List<Buffer> buffers) {
    overlaps(firstWritten);
    planes.forEach(plane -> reach(plane, buffers));
    return warnings;
  }

  private void addPlanes(FdpPlanes picture) {
    FrameLayout layout = picture.layout();
    for (int i = 0; i < picture.planes().size(); i++) {
      FdpPlanes.Rows rows = picture.planes().get(i);
      planes.add(
          new Plane(
              new Place(rows.struct()),
              rows.member(),
              rows.address(),
              rows.stride(),
              layout.format().rowBytes(i, layout.width()),
              layout.format().rows(i, layout.height())));
    }
  }

  private void addSurface(Place at, Surface surface) {
    Storage storage = Storage.of(surface.format()).orElseThrow();
    for (int i = 0; i < storage.planes(); i++) {
      int stride = i == 0 ? surface.stride() : surface.strideC();
      add(
          new Plane(
              at,
              ADDRESSES.get(i),
              storage.start(surface, i),
              stride,
              storage.rowBytes(i, surface.width()),
              storage.rows(i, surface.height())),
          i == 0 ? "stride" : "stride_c");
    }
  }

  private void addAlpha(Place at, Source source, Alpha alpha) {
    int bits = AlphaCheck.planeBits(alpha);
    if (bits != 0) {
      long start =
          alpha.addrA() + (long) source.yOffset() * alpha.strideA() + source.xOffset() * bits / 8;
      add(
          new Plane(
              at,
              "addr_a",
              start,
              alpha.strideA(),
              Math.ceilDiv(source.width() * bits, 8),
              source.height()),
          "stride_a");
    }
  }

  private void add(Plane plane, String strideMember) {
    planes.add(plane);
    if (plane.rows() > 1 && plane.stride() < plane.rowBytes()) {
      String warning =
          plane
              .at()
              .warning(
                  strideMember,
                  plane.stride(),
                  "a row takes " + plane.rowBytes() + " bytes, so the rows overlap");
      if (!warnings.contains(warning)) {
        warnings.add(warning);
      }
    }
  }

  private void overlaps(int firstWritten) {
    for (int i = firstWritten; i < planes.size(); i++) {
      Plane written = planes.get(i);
      planes.subList(0, i).stream()
          .filter(written::overlaps)
          .findFirst()
          .ifPresent(
              other -> warnings.add(written.path() + " writes over the plane at " + other.path()));
    }
  }

  private void reach(Plane plane, List<Buffer> buffers) {
    if (plane.end() > ADDRESS_SPACE) {
      warnings.add(plane.path() + " gives a plane that wraps round the 32-bit address space");
      return;
    }
    Optional<Buffer> nearest =
        buffers.stream()
            .filter(buffer -> buffer.address() <= plane.start())
            .max(Comparator.comparingLong(Buffer::address));
    // A file that is not there yet has no known length.
    if (buffers.isEmpty()
        || nearest.filter(buffer -> buffer.size() == 0 && buffer.file() != null).isPresent()) {
      return;
    }
    Buffer buffer = nearest.filter(it -> plane.start() < it.address() + it.size()).orElse(null);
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
