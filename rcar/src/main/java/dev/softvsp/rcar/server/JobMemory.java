package dev.softvsp.rcar.server;

import dev.softvsp.rcar.check.Footprint;
import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.jobfile.JobBuffer;
import dev.softvsp.rcar.memory.AddressSpace;
import dev.softvsp.rcar.memory.Region;
import dev.softvsp.rcar.struct.FormatStorage;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one job can reach: the shared allocations, and buffers that the server supplies for it. */
final class JobMemory implements AddressSpace, AutoCloseable {
  /**
   * The spacing of the buffers that the server supplies, and the address of the first. It is beyond
   * any 32-bit address that a client can give.
   */
  private static final long SUPPLIED_SPACING = Hardware.ADDRESS_SPACE_BYTES;

  private final SharedMemory.Lease lease;
  private final List<Region> supplied = new ArrayList<>();
  private final List<JobBuffer> reserved = new ArrayList<>();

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
    reserved.add(new JobBuffer(name, address, size, null, null));
    return address;
  }

  private long nextAddress() {
    return SUPPLIED_SPACING * (1L + supplied.size() + reserved.size());
  }

  /**
   * Warns of each plane that overruns the size that the program allocated, and is safe only because
   * allocations are rounded up to whole pages.
   */
  List<String> overruns(Footprint footprint) {
    List<String> warnings = new ArrayList<>();
    footprint
        .all()
        .forEach(
            rows -> {
              SharedMemory.Allocation allocation = lease.allocation(rows.address());
              if (allocation != null) {
                int group = FormatStorage.swapGroup(rows.swapMask());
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

  List<JobBuffer> reserved() {
    return reserved;
  }

  @Override
  public @Nullable Region hardware(long address) {
    return address < SUPPLIED_SPACING ? lease.find(address) : virtual(address);
  }

  @Override
  public @Nullable Region virtual(long address) {
    return AddressSpace.of(supplied).virtual(address);
  }

  @Override
  public void close() {
    lease.close();
  }
}
