package dev.softvsp.rcar.fdp;

import static java.util.Objects.requireNonNull;

import dev.softvsp.rcar.check.FdpCheck;
import dev.softvsp.rcar.check.FdpEntry;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.memory.AddressSpace;
import dev.softvsp.rcar.struct.FdpInit;
import dev.softvsp.rcar.struct.FdpReport;
import dev.softvsp.rcar.struct.FdpSequence;
import dev.softvsp.rcar.struct.FdpStart;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the FDP driver remembers for one handle. Entries are prepared in order, one at a time, and
 * executed in the same order, perhaps on another thread. Any thread may read the status.
 */
public final class FdpHandle {
  private static final int NANOSECONDS_PER_CYCLE = 2;
  private static final long MAX_CYCLES = 0xFFFF_FFFFL;

  private final @Nullable FdpInit init;
  private @Nullable FdpSequence sequence;

  /** The accepted {@code FDP_GO} entries since the sequence began. */
  private long acceptedEntries;

  private volatile FdpReport status = new FdpReport(0, 0, SensorWords.NONE);

  public FdpHandle(@Nullable FdpInit init) {
    this.init = init;
  }

  public @Nullable FdpInit init() {
    return init;
  }

  /** Returns the last accepted {@code seq_par}. */
  public @Nullable FdpSequence sequence() {
    return sequence;
  }

  /** Checks an entry as {@link #check} does, but does not advance the sequence. */
  public @Nullable FdpEntry peek(String path, FdpStart start) {
    return FdpCheck.check(path, start, sequence, init);
  }

  /** Returns whether this entry, if it came next, would read its still mask before writing it. */
  public boolean readsStillMask(FdpEntry entry) {
    // The first two entries write the two still masks, which later ones may then read.
    return entry.stillMask() != null && position(entry) >= 2;
  }

  /**
   * Checks an entry and advances the sequence, without looking at memory.
   *
   * @return null for {@code FDP_NOGO}
   * @throws Refusal at the first broken rule; the handle is then unchanged
   */
  public @Nullable FdpEntry check(String path, FdpStart start) {
    FdpEntry entry = peek(path, start);
    if (entry != null) {
      accept(entry);
    }
    return entry;
  }

  /**
   * Checks an entry, resolves its addresses and advances the sequence. Nothing is read or written
   * until the returned task runs, and that cannot be refused. The buffers must stay mapped until
   * then.
   *
   * @throws Refusal as {@link #check}, or if the entry is tiled or reaches outside its memory
   */
  public Runnable prepare(String path, FdpStart start, AddressSpace memory) {
    FdpEntry entry = peek(path, start);
    if (entry == null) {
      return () -> {};
    }
    PreparedEntry prepared = new PreparedEntry(entry, readsStillMask(entry), memory);
    accept(entry);
    long picid = requireNonNull(entry.process().inPic()).picid();
    return () -> execute(picid, prepared);
  }

  public FdpReport status() {
    return status;
  }

  /**
   * Returns an entry's index in its sequence. One with its own {@code seq_par} starts a new
   * sequence.
   */
  private long position(FdpEntry entry) {
    return entry.process().seqPar() == null ? acceptedEntries : 0;
  }

  private void accept(FdpEntry entry) {
    acceptedEntries = position(entry) + 1;
    sequence = entry.sequence();
  }

  private void execute(long picid, PreparedEntry entry) {
    FdpReport last = status;
    status = new FdpReport(picid, last.vcycle(), last.sensor());
    long start = System.nanoTime();
    List<Long> sensors = entry.execute();
    status = new FdpReport(picid, cycles(System.nanoTime() - start), sensors);
  }

  /** Converts a time to cycles of a 500 MHz clock, saturating at 32 bits. */
  static long cycles(long nanoseconds) {
    return Math.clamp(nanoseconds / NANOSECONDS_PER_CYCLE, 1, MAX_CYCLES);
  }
}
