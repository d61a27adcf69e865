package dev.softvsp.rcar.server;

import dev.softvsp.manager.Abilities;
import dev.softvsp.manager.Engine;
import dev.softvsp.rcar.check.EntryCheck;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.check.VspChannel;
import dev.softvsp.rcar.check.VspCheck;
import dev.softvsp.rcar.check.VspRoute;
import dev.softvsp.rcar.ctype.StructType;
import dev.softvsp.rcar.lower.KernelBuffers;
import dev.softvsp.rcar.lower.PreparedJob;
import dev.softvsp.rcar.memory.Memory;
import dev.softvsp.rcar.struct.Modules;
import dev.softvsp.rcar.struct.Source;
import dev.softvsp.rcar.struct.Start;
import dev.softvsp.rcar.struct.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A VSP job as the user library hands it to the driver: with the library's own display list,
 * histogram buffers and copies of the palettes.
 */
final class VspTask implements Task {
  private static final int ENTRY_BYTES = 8;
  private static final int LIST_ENTRIES = 16383;
  private static final int MAX_COLORS = 256;

  private final Start job;
  private final byte[] hgo;
  private final byte[] hgt;

  /** Copies the job at this address of the client's. */
  VspTask(Blocks blocks, long address, JobMemory memory) {
    Start given = blocks.struct("vsp", address, StructType.of(Start.class));
    List<@Nullable Source> sources = new ArrayList<>();
    for (Source source : given.srcPar()) {
      sources.add(source == null ? null : copyPalette(source, sources.size(), blocks, memory));
    }
    Modules modules = given.ctrlPar();
    hgo = new byte[modules == null || modules.hgo() == null ? 0 : KernelBuffers.HGO_BYTES];
    hgt = new byte[modules == null || modules.hgt() == null ? 0 : KernelBuffers.HGT_BYTES];
    if (modules != null) {
      modules = redirect(modules, "hgo", modules.hgo(), hgo, memory);
      modules = redirect(modules, "hgt", modules.hgt(), hgt, memory);
    }
    long list = memory.reserve("dl", (long) LIST_ENTRIES * ENTRY_BYTES);
    job =
        new Start(
            given.rpfNum(),
            0,
            given.useModule(),
            Collections.unmodifiableList(sources),
            given.dstPar(),
            modules,
            new Table(list, list, LIST_ENTRIES, 0));
  }

  private static Source copyPalette(Source source, int index, Blocks blocks, JobMemory memory) {
    Table given = source.clut();
    if (given == null) {
      return source;
    }
    boolean copied = given.virtAddr() != 0 && given.tblNum() <= MAX_COLORS && given.tblNum() > 0;
    byte[] entries = new byte[ENTRY_BYTES * (copied ? given.tblNum() : 1)];
    if (copied) {
      String path = "vsp.src_par[" + index + "].clut.virt_addr";
      blocks.bytes(path, given.virtAddr(), entries.length).get(entries);
    }
    long copy = memory.supply("clut" + index, entries);
    Table table = new Table(copy, given.virtAddr() == 0 ? 0 : copy, given.tblNum(), 0);
    return StructType.with(source, Map.of("clut", table));
  }

  private static Modules redirect(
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
  @Nullable Refusal misfit(List<VspChannel> channels) {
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

  private static Ready prepare(VspRoute route, Memory memory) {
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
