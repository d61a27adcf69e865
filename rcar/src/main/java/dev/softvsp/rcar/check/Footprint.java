package dev.softvsp.rcar.check;

import static java.util.Objects.requireNonNull;

import dev.softvsp.frame.FrameLayout;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.constant.VspModule;
import dev.softvsp.rcar.struct.AlphaUnit;
import dev.softvsp.rcar.struct.FormatStorage;
import dev.softvsp.rcar.struct.Modules;
import dev.softvsp.rcar.struct.Surface;
import dev.softvsp.rcar.struct.VspDestination;
import dev.softvsp.rcar.struct.VspSource;
import dev.softvsp.rcar.struct.VspStart;
import dev.softvsp.rcar.struct.VspTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The memory that an accepted job reaches by hardware address. A table counts as one row. */
public record Footprint(List<Extent> read, List<Extent> written, List<Extent> tables) {
  public static final Footprint NONE = new Footprint(List.of(), List.of(), List.of());

  private static final List<String> ADDRESSES = List.of("addr", "addr_c0", "addr_c1");

  /**
   * The rows of one plane or table.
   *
   * @param struct the path of the struct that holds its address
   * @param member the name of the address in that struct
   * @param skip the bytes from that address to the first row
   * @param count the number of rows
   * @param swapMask byte {@code i} lies at address {@code i ^ swapMask}
   */
  public record Extent(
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

  public Stream<Extent> all() {
    return Stream.of(read, written, tables).flatMap(List::stream);
  }

  static Footprint of(VspStart job) {
    List<Extent> read = new ArrayList<>();
    for (int i = 0; i < job.rpfNum(); i++) {
      VspSource source = requireNonNull(job.srcPar().get(i));
      if (source.vir() == Vsp.VSP_NO_VIR) {
        read.addAll(planes(StructPath.source(i), source, FormatStorage.swapMask(source.swap())));
        if (source.alphaPlaneBits() != 0) {
          read.add(alphaPlane(StructPath.source(i).in("alpha"), source));
        }
      }
    }
    Modules modules = requireNonNull(job.ctrlPar());
    List<Extent> tables = new ArrayList<>();
    if (VspModule.LUT.in(job.useModule())) {
      tables.add(table(VspModule.LUT.path() + ".lut", requireNonNull(modules.lut()).lut()));
    }
    if (VspModule.CLU.in(job.useModule())) {
      tables.add(table(VspModule.CLU.path() + ".clu", requireNonNull(modules.clu()).clu()));
    }
    VspDestination out = requireNonNull(job.dstPar());
    return new Footprint(read, planes(StructPath.DESTINATION, out, out.swapMask()), tables);
  }

  static Footprint of(FdpEntry entry) {
    return new Footprint(
        planes(Stream.concat(Stream.of(entry.current()), entry.neighbours().stream())),
        planes(Stream.concat(Stream.of(entry.output()), Stream.ofNullable(entry.stillMask()))),
        List.of());
  }

  private static List<Extent> planes(Stream<FdpPlanes> pictures) {
    List<Extent> planes = new ArrayList<>();
    pictures.forEach(
        picture -> {
          FrameLayout layout = picture.layout();
          for (int i = 0; i < picture.planes().size(); i++) {
            FdpPlanes.PlaneAddress rows = picture.planes().get(i);
            planes.add(
                new Extent(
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

  private static List<Extent> planes(StructPath at, Surface surface, int swapMask) {
    FormatStorage storage = FormatStorage.of(surface.format()).orElseThrow();
    long[] addresses = {surface.addr(), surface.addrC0(), surface.addrC1()};
    return IntStream.range(0, storage.planes())
        .mapToObj(
            i ->
                new Extent(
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

  private static Extent alphaPlane(StructPath at, VspSource source) {
    AlphaUnit alpha = requireNonNull(source.alpha());
    int bits = source.alphaPlaneBits();
    long skip = (long) source.yOffset() * alpha.strideA() + source.xOffset() * bits / Byte.SIZE;
    return new Extent(
        at.path(),
        "addr_a",
        alpha.addrA(),
        skip,
        alpha.strideA(),
        Math.ceilDiv(source.width() * bits, Byte.SIZE),
        source.height(),
        FormatStorage.swapMask(alpha.swap()));
  }

  private static Extent table(String path, VspTable table) {
    return new Extent(path, "hard_addr", table.hardAddr(), 0, 0, table.byteSize(), 1, 0);
  }
}
