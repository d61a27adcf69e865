package dev.softvsp.rcar.server;

import dev.softvsp.rcar.check.Footprint;
import dev.softvsp.rcar.jobfile.Buffer;
import dev.softvsp.rcar.memory.Memory;
import dev.softvsp.rcar.memory.Region;
import dev.softvsp.rcar.struct.Storage;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one job can reach: the shared allocations, and buffers that the server supplies for it. */
final class JobMemory implements Memory, AutoCloseable {
  /** Above every address that a client can put in a hardware member. */
  private static final long SUPPLIED = 1L << 32;

  private final SharedMemory.Lease lease;
  private final List<Region> supplied = new ArrayList<>();
  private final List<Buffer> blank = new ArrayList<>();

  JobMemory(SharedMemory shared) {
    lease = shared.lease();
  }

  /** Adds a buffer that the job reads or writes, and returns its address. */
  long supply(String name, byte[] bytes) {
    long address = nextAddress();
    supplied.add(new Region(name, address, MemorySegment.ofArray(bytes)));
    return address;
  }

  /** Adds a buffer that only a replay of the job needs, and returns its address. */
  long reserve(String name, long size) {
    long address = nextAddress();
    blank.add(new Buffer(name, address, size, null, null));
    return address;
  }

  private long nextAddress() {
    return SUPPLIED * (1L + supplied.size() + blank.size());
  }

  /** Warns of what passes the size that a program asked for, and is saved by the rest of a page. */
  List<String> overruns(Footprint footprint) {
    List<String> warnings = new ArrayList<>();
    footprint
        .all()
        .forEach(
            rows -> {
              SharedMemory.Allocation allocation = lease.allocation(rows.address());
              if (allocation != null) {
                int group = Storage.swapGroup(rows.swapMask());
                long needed =
                    Math.ceilDiv(rows.end(), group) * group - allocation.region().address();
                if (needed > allocation.requested()) {
                  warnings.add(
                      rows.path()
                          + " needs "
                          + needed
                          + " bytes of an allocation of "
                          + allocation.requested()
                          + "; only the rest of its last page makes that safe");
                }
              }
            });
    return warnings;
  }

  List<Buffer> reserved() {
    return blank;
  }

  @Override
  public @Nullable Region hardware(long address) {
    return address < SUPPLIED ? lease.find(address) : virtual(address);
  }

  @Override
  public @Nullable Region virtual(long address) {
    return Memory.of(supplied).virtual(address);
  }

  @Override
  public void close() {
    lease.close();
  }
}
