package dev.softvsp.rcar.check;

import static java.util.Objects.requireNonNull;

import dev.softvsp.frame.FrameLayout;
import dev.softvsp.rcar.constant.Unit;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.struct.Alpha;
import dev.softvsp.rcar.struct.Destination;
import dev.softvsp.rcar.struct.Modules;
import dev.softvsp.rcar.struct.Source;
import dev.softvsp.rcar.struct.Start;
import dev.softvsp.rcar.struct.Storage;
import dev.softvsp.rcar.struct.Surface;
import dev.softvsp.rcar.struct.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The memory that an accepted job reaches by hardware address. A table counts as one row. */
public record Footprint(List<Rows> read, List<Rows> written, List<Rows> tables) {
  public static final Footprint NONE = new Footprint(List.of(), List.of(), List.of());

  private static final List<String> ADDRESSES = List.of("addr", "addr_c0", "addr_c1");

  /**
   * The rows of one plane.
   *
   * @param struct the path of the struct that holds its address
   * @param skip the bytes from that address to the first row
   * @param swapMask byte {@code i} lies at address {@code i ^ swapMask}
   */
  public record Rows(
      String struct,
      String member,
      long address,
      long skip,
      long stride,
      long rowBytes,
      int count,
      int swapMask) {
    public long start() {
      return address + skip;
    }

    public long end() {
      return start() + (count - 1) * stride + rowBytes;
    }

    public String path() {
      return struct + "." + member;
    }
  }

  public Stream<Rows> all() {
    return Stream.of(read, written, tables).flatMap(List::stream);
  }

  static Footprint of(Start job) {
    List<Rows> read = new ArrayList<>();
    for (int i = 0; i < job.rpfNum(); i++) {
      Source source = requireNonNull(job.srcPar().get(i));
      if (source.vir() == Vsp.VSP_NO_VIR) {
        read.addAll(planes(Place.source(i), source, Storage.swapMask(source.swap())));
        if (source.alphaPlaneBits() != 0) {
          read.add(alphaPlane(Place.source(i).in("alpha"), source));
        }
      }
    }
    Modules modules = requireNonNull(job.ctrlPar());
    List<Rows> tables = new ArrayList<>();
    if (Unit.LUT.in(job.useModule())) {
      tables.add(table(Unit.LUT.path() + ".lut", requireNonNull(modules.lut()).lut()));
    }
    if (Unit.CLU.in(job.useModule())) {
      tables.add(table(Unit.CLU.path() + ".clu", requireNonNull(modules.clu()).clu()));
    }
    Destination out = requireNonNull(job.dstPar());
    return new Footprint(read, planes(Place.DESTINATION, out, out.swapMask()), tables);
  }

  static Footprint of(FdpEntry entry) {
    return new Footprint(
        planes(Stream.concat(Stream.of(entry.current()), entry.neighbours().stream())),
        planes(Stream.concat(Stream.of(entry.output()), Stream.ofNullable(entry.stillMask()))),
        List.of());
  }

  private static List<Rows> planes(Stream<FdpPlanes> pictures) {
    List<Rows> planes = new ArrayList<>();
    pictures.forEach(
        picture -> {
          FrameLayout layout = picture.layout();
          for (int i = 0; i < picture.planes().size(); i++) {
            FdpPlanes.Rows rows = picture.planes().get(i);
            planes.add(
                new Rows(
                    rows.struct(),
                    rows.member(),
                    rows.address(),
                    0,
                    rows.stride(),
                    layout.format().rowBytes(i, layout.width()),
                    layout.format().rows(i, layout.height()),
                    0));
          }
        });
    return planes;
  }

  private static List<Rows> planes(Place at, Surface surface, int swapMask) {
    Storage storage = Storage.of(surface.format()).orElseThrow();
    long[] addresses = {surface.addr(), surface.addrC0(), surface.addrC1()};
    return IntStream.range(0, storage.planes())
        .mapToObj(
            i ->
                new Rows(
                    at.path(),
                    ADDRESSES.get(i),
                    addresses[i],
                    storage.start(surface, i) - addresses[i],
                    i == 0 ? surface.stride() : surface.strideC(),
                    storage.rowBytes(i, surface.width()),
                    storage.rows(i, surface.height()),
                    swapMask))
        .toList();
  }

  private static Rows alphaPlane(Place at, Source source) {
    Alpha alpha = requireNonNull(source.alpha());
    int bits = source.alphaPlaneBits();
    long skip = (long) source.yOffset() * alpha.strideA() + source.xOffset() * bits / Byte.SIZE;
    return new Rows(
        at.path(),
        "addr_a",
        alpha.addrA(),
        skip,
        alpha.strideA(),
        Math.ceilDiv(source.width() * bits, Byte.SIZE),
        source.height(),
        Storage.swapMask(alpha.swap()));
  }

  private static Rows table(String path, Table table) {
    return new Rows(path, "hard_addr", table.hardAddr(), 0, 0, table.byteSize(), 1, 0);
  }
}
