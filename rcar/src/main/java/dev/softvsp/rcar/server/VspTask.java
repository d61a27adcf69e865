package dev.softvsp.rcar.server;

import dev.softvsp.manager.Abilities;
import dev.softvsp.manager.Engine;
import dev.softvsp.rcar.check.EntryCheck;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.check.VspChannel;
import dev.softvsp.rcar.check.VspCheck;
import dev.softvsp.rcar.check.VspRoute;
import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.ctype.StructType;
import dev.softvsp.rcar.lower.PreparedJob;
import dev.softvsp.rcar.memory.AddressSpace;
import dev.softvsp.rcar.struct.Modules;
import dev.softvsp.rcar.struct.VspSource;
import dev.softvsp.rcar.struct.VspStart;
import dev.softvsp.rcar.struct.VspTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A VSP job as Renesas's user library hands it to the driver: with the library's own display list,
 * histogram buffers and copies of the palettes.
 */
final class VspTask implements Task {
  private final VspStart job;
  private final byte[] hgo;
  private final byte[] hgt;

  /** Decodes the job whose {@code vsp_start_t} lies at this address in the client's memory. */
  VspTask(SnapshotReader snapshot, long address, JobMemory memory) {
    VspStart given = snapshot.struct("vsp", address, StructType.of(VspStart.class));
    List<@Nullable VspSource> sources = new ArrayList<>();
    for (VspSource source : given.srcPar()) {
      sources.add(source == null ? null : copyPalette(source, sources.size(), snapshot, memory));
    }
    Modules modules = given.ctrlPar();
    hgo = new byte[modules == null || modules.hgo() == null ? 0 : Hardware.HGO_BYTES];
    hgt = new byte[modules == null || modules.hgt() == null ? 0 : Hardware.HGT_BYTES];
    if (modules != null) {
      modules = redirectHistogram(modules, "hgo", modules.hgo(), hgo, memory);
      modules = redirectHistogram(modules, "hgt", modules.hgt(), hgt, memory);
    }
    long list =
        memory.reserve("dl", (long) Hardware.MAX_DISPLAY_LIST_ENTRIES * Hardware.TABLE_ENTRY_BYTES);
    job =
        new VspStart(
            given.rpfNum(),
            0,
            given.useModule(),
            Collections.unmodifiableList(sources),
            given.dstPar(),
            modules,
            new VspTable(list, list, Hardware.MAX_DISPLAY_LIST_ENTRIES, 0));
  }

  private static VspSource copyPalette(
      VspSource source, int index, SnapshotReader snapshot, JobMemory memory) {
    VspTable given = source.clut();
    if (given == null) {
      return source;
    }
    boolean copied =
        given.virtAddr() != 0 && given.tblNum() <= Hardware.TABLE_ENTRIES && given.tblNum() > 0;
    byte[] entries = new byte[Hardware.TABLE_ENTRY_BYTES * (copied ? given.tblNum() : 1)];
    if (copied) {
      String path = "vsp.src_par[" + index + "].clut.virt_addr";
      snapshot.bytes(path, given.virtAddr(), entries.length).get(entries);
    }
    long copy = memory.supply("clut" + index, entries);
    VspTable table = new VspTable(copy, given.virtAddr() == 0 ? 0 : copy, given.tblNum(), 0);
    return StructType.with(source, Map.of("clut", table));
  }

  private static Modules redirectHistogram(
      Modules modules, String name, @Nullable Record unit, byte[] counts, JobMemory memory) {
    if (unit == null) {
      return modules;
    }
    long address = memory.supply(name, counts);
    Record moved =
        StructType.with(unit, Map.of("hard_addr", address, "virt_addr", address, "mem_par", 0L));
    return StructType.with(modules, Map.of(name, moved));
  }

  /** Returns why none of these channels can run the job, or null if one can. */
  @Nullable Refusal whyNoChannelFits(List<VspChannel> channels) {
    try {
      EntryCheck.check(job, channels);
      return null;
    } catch (Refusal refusal) {
      return refusal;
    }
  }

  @Override
  public Engine engine() {
    return Engine.VSP;
  }

  @Override
  public Abilities needs() {
    return VspChannel.needs(job);
  }

  @Override
  public Accepted check() {
    VspRoute route = VspCheck.check(job, List.of(VspChannel.FULL));
    return new Accepted(
        route.footprint(), route.warnings(List.of()), memory -> prepare(route, memory));
  }

  private static Ready prepare(VspRoute route, AddressSpace memory) {
    PreparedJob prepared = PreparedJob.prepare(route, memory);
    return new Ready(prepared::execute, prepared.output(), prepared.warnings());
  }

  @Override
  public Map<String, Object> replay(JobMemory memory) {
    return Map.of("vsp", job);
  }

  @Override
  public List<byte[]> histograms() {
    return List.of(hgo, hgt);
  }
}
