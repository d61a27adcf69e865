package dev.softvsp.rcar.server;

import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.memory.Region;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The clients' allocations: mapped files, each at an address as the hardware would see it. */
final class SharedMemory {
  /** A board allocates whole pages. */
  private static final long BOARD_PAGE = 4096;

  /** Linux allows a process 65,530 mappings, and a JVM that runs out of them dies. */
  static final int MAX_ALLOCATIONS = 32768;

  private static final long ALIGNMENT = 16384;
  private static final long FIRST_ADDRESS = 0x4000_0000L;
  private static final long END_ADDRESS = Hardware.ADDRESS_SPACE_BYTES - ALIGNMENT;

  private final Path folder;

  /** Whatever is mapped: the live allocations, and freed ones that a job still uses. */
  private final TreeMap<Long, Allocation> mapped = new TreeMap<>();

  private long cursor = FIRST_ADDRESS;
  private volatile long lastSerial;

  /**
   * One mapped file. It is reference-counted: its owner holds it, and so does each job that has
   * resolved an address in it.
   */
  static final class Allocation {
    private final long serial;
    private final Path file;
    private final long requested;
    private final Arena arena;
    private final Region region;
    private int holders = 1;
    private boolean freed;

    private Allocation(long serial, Path file, long requested, Arena arena, Region region) {
      this.serial = serial;
      this.file = file;
      this.requested = requested;
      this.arena = arena;
      this.region = region;
    }

    Path file() {
      return file;
    }

    /** The size that was asked for. */
    long requested() {
      return requested;
    }

    Region region() {
      return region;
    }

    /** A client can truncate the file, and touching a mapped page past its end raises SIGBUS. */
    private boolean isFileIntact() {
      try {
        return Files.size(file) >= region.bytes().byteSize();
      } catch (NoSuchFileException _) {
        // Once the file is unlinked, nobody can open it to truncate it.
        return true;
      } catch (IOException _) {
        return false;
      }
    }
  }

  SharedMemory(Path folder) {
    this.folder = folder;
  }

  /** Returns zeroed memory. The size is unsigned. */
  synchronized Allocation allocate(long size) throws IOException {
    if (size <= 0 || size > END_ADDRESS - FIRST_ADDRESS) {
      throw new IOException("it must be 1 to " + (END_ADDRESS - FIRST_ADDRESS));
    }
    if (mapped.size() >= MAX_ALLOCATIONS) {
      throw new IOException("there are " + MAX_ALLOCATIONS + " allocations already");
    }
    // Next fit: delaying the reuse of addresses keeps a stale one from hitting a new allocation.
    long address = findGap(cursor, span(size));
    address = address == 0 ? findGap(FIRST_ADDRESS, span(size)) : address;
    if (address == 0) {
      throw new IOException("the 32-bit addresses have no such room left");
    }
    Allocation allocation = map(lastSerial + 1, address, size);
    lastSerial = allocation.serial;
    mapped.put(address, allocation);
    cursor = address + span(size);
    return allocation;
  }

  /**
   * Returns the addresses that an allocation takes up. A guard gap follows it, so that an address
   * just past its end is in no allocation.
   */
  private static long span(long size) {
    return Math.ceilDiv(size, ALIGNMENT) * ALIGNMENT + ALIGNMENT;
  }

  /**
   * Returns the start of the first free range of {@code span} bytes at or after {@code from}, or 0.
   * {@code from} must not lie inside an allocation.
   */
  private long findGap(long from, long span) {
    long start = from;
    for (Allocation next : mapped.tailMap(from).values()) {
      if (next.region.address() - start >= span) {
        break;
      }
      start = next.region.address() + span(next.region.bytes().byteSize());
    }
    return start + span <= END_ADDRESS + ALIGNMENT ? start : 0;
  }

  @SuppressWarnings("MustBeClosedChecker") // The last holder closes the arena.
  private Allocation map(long serial, long address, long size) throws IOException {
    // The preloaded C library reads the address from this name.
    Path file = Files.createTempFile(folder, Long.toHexString(address) + "-", "");
    long pages = Math.ceilDiv(size, BOARD_PAGE) * BOARD_PAGE;
    Arena arena = Arena.ofShared();
    // The mapping outlasts the descriptor, so allocations use up none.
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      MemorySegment bytes = channel.map(FileChannel.MapMode.READ_WRITE, 0, pages, arena);
      Region region = new Region("0x" + Long.toHexString(address), address, bytes);
      return new Allocation(serial, file, size, arena, region);
    } catch (IOException e) {
      try (arena) {
        Files.deleteIfExists(file);
        throw e;
      }
    }
  }

  /** Hides an allocation from new jobs at once, and unmaps it when no running job has it. */
  void free(Allocation allocation) {
    synchronized (this) {
      allocation.freed = true;
    }
    release(allocation);
    try {
      Files.deleteIfExists(allocation.file);
    } catch (IOException _) {
      // Closing the server tries again, and reports it.
    }
  }

  /**
   * Returns a job's view of the allocations made so far. It holds an allocation only once an
   * address in it is looked up.
   */
  Lease lease() {
    return new Lease(lastSerial);
  }

  private synchronized @Nullable Allocation hold(long address, long newestSerial) {
    Map.Entry<Long, Allocation> below = mapped.floorEntry(address);
    Allocation found = below == null ? null : below.getValue();
    if (found == null
        || found.freed
        || found.serial > newestSerial
        || !found.region.holds(address)) {
      return null;
    }
    if (!found.isFileIntact()) {
      return null;
    }
    found.holders++;
    return found;
  }

  private void release(Allocation allocation) {
    synchronized (this) {
      if (--allocation.holders > 0) {
        return;
      }
      mapped.remove(allocation.region.address());
    }
    allocation.arena.close();
  }

  /**
   * Keeps the allocations that one job uses mapped until it is closed. It sees none that is newer
   * than itself, so a waiting job whose memory was freed cannot touch a later allocation at the
   * same address.
   */
  final class Lease implements AutoCloseable {
    private final long newestSerial;
    private final List<Allocation> held = new ArrayList<>();

    private Lease(long newestSerial) {
      this.newestSerial = newestSerial;
    }

    @Nullable Region find(long address) {
      Allocation found = allocation(address);
      return found == null ? null : found.region;
    }

    @Nullable Allocation allocation(long address) {
      for (Allocation allocation : held) {
        if (allocation.region.holds(address)) {
          return allocation;
        }
      }
      Allocation found = hold(address, newestSerial);
      if (found != null) {
        held.add(found);
      }
      return found;
    }

    @Override
    public void close() {
      held.forEach(SharedMemory.this::release);
      held.clear();
    }
  }
}
