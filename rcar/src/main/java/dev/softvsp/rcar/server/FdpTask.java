package dev.softvsp.rcar.server;

import dev.softvsp.manager.Abilities;
import dev.softvsp.manager.Engine;
import dev.softvsp.rcar.check.FdpEntry;
import dev.softvsp.rcar.check.Footprint;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.constant.Fdp;
import dev.softvsp.rcar.ctype.StructType;
import dev.softvsp.rcar.fdp.FdpHandle;
import dev.softvsp.rcar.lower.JobFrames;
import dev.softvsp.rcar.memory.AddressSpace;
import dev.softvsp.rcar.struct.FdpImage;
import dev.softvsp.rcar.struct.FdpInit;
import dev.softvsp.rcar.struct.FdpProcess;
import dev.softvsp.rcar.struct.FdpReferences;
import dev.softvsp.rcar.struct.FdpSequence;
import dev.softvsp.rcar.struct.FdpStart;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One entry of a handle's FDP sequence. */
record FdpTask(FdpHandle handle, FdpStart start) implements Task {
  private static final String PATH = "fdp";
  private static final Abilities NEEDS = new Abilities(0, 0, Set.of());

  FdpTask(FdpHandle handle, SnapshotReader snapshot, long address) {
    this(handle, snapshot.struct(PATH, address, StructType.of(FdpStart.class)));
  }

  @Override
  public Engine engine() {
    return Engine.FDP;
  }

  @Override
  public Abilities needs() {
    return NEEDS;
  }

  @Override
  public Accepted check() {
    FdpEntry entry = handle.peek(PATH, start);
    return new Accepted(
        entry == null ? Footprint.NONE : entry.footprint(),
        entry == null ? List.of() : entry.warnings(List.of()),
        memory -> prepare(entry, memory));
  }

  /** Advances a handle's sequence as running this entry would. */
  void advance(FdpHandle sequence) {
    try {
      sequence.check(PATH, start);
    } catch (Refusal _) {
      // A refused entry leaves the sequence where it is.
    }
  }

  private @Nullable FdpEntry entryIfAccepted() {
    try {
      return handle.peek(PATH, start);
    } catch (Refusal _) {
      return null;
    }
  }

  private Ready prepare(@Nullable FdpEntry entry, AddressSpace memory) {
    Runnable work = handle.prepare(PATH, start, memory);
    return new Ready(work, entry == null ? null : JobFrames.of(entry.output(), memory), List.of());
  }

  /**
   * A replay starts on a new handle, so the job file must include the state that this handle has
   * built up.
   */
  @Override
  public Map<String, Object> replay(JobMemory memory) {
    FdpEntry entry = entryIfAccepted();
    FdpInit init = handle.init();
    if (init != null && entry != null && handle.readsStillMask(entry)) {
      return withHistory(entry, init, memory);
    }
    FdpProcess process = start.fprocPar();
    FdpSequence remembered = handle.sequence();
    FdpStart alone =
        process == null || process.seqPar() != null || remembered == null
            ? start
            : new FdpStart(start.fdpgo(), StructType.with(process, Map.of("seq_par", remembered)));
    return init == null ? Map.of(PATH, alone) : Map.of(PATH, alone, "fdp_init", init);
  }

  /**
   * Returns a replay for an entry that reads its still mask. That happens only from a sequence's
   * third entry on, so two dummy entries come first. They have the other parity, and write their
   * frames and masks to scratch buffers.
   */
  private Map<String, Object> withHistory(FdpEntry entry, FdpInit init, JobMemory memory) {
    FdpProcess process = entry.process();
    FdpSequence sequence = entry.sequence();
    int other = 1 - process.currentField();
    int stride = 2 * sequence.inWidth();
    long frame = memory.reserve("scratch", 2L * stride * sequence.inHeight());
    List<Long> masks = new ArrayList<>(init.hardAddr());
    masks.set(other, memory.reserve("scratch_mask", (long) stride * sequence.inHeight()));
    FdpProcess second =
        new FdpProcess(
            null,
            process.inPic(),
            0,
            other,
            0,
            Fdp.FDP_YUV422_YUY2,
            new FdpImage(frame, 0, 0, stride, 0),
            new FdpReferences(null, Objects.requireNonNull(process.refBuf()).curBuf(), null),
            null,
            null);
    FdpProcess first = StructType.with(second, Map.of("seq_par", sequence));
    return Map.of(
        PATH,
        List.of(new FdpStart(Fdp.FDP_GO, first), new FdpStart(Fdp.FDP_GO, second), start),
        "fdp_init",
        new FdpInit(masks));
  }
}
