package dev.softvsp.rcar.memory;

import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.constant.ManagerResult;
import java.lang.foreign.MemorySegment;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An address member of a job, resolved to a buffer and an offset. Every access through it must stay
 * in that buffer, even if another buffer follows directly.
 *
 * @param offset bytes from the start of the buffer
 */
public record Pointer(String path, Region region, long offset) {
  /** Resolves an address as the hardware sees it. */
  public static Pointer hardware(AddressSpace memory, String path, long address) {
    return into(memory.hardware(address), path, address);
  }

  /** Resolves an address as the caller sees it. */
  public static Pointer virtual(AddressSpace memory, String path, long address) {
    return into(memory.virtual(address), path, address);
  }

  private static Pointer into(@Nullable Region region, String path, long address) {
    if (region == null) {
      String value = "0x" + Long.toHexString(address);
      throw new Refusal(ManagerResult.DRIVER_ERR, path, value, "no buffer holds that address");
    }
    return new Pointer(path, region, address - region.address());
  }

  /**
   * Returns {@code count} bytes from this address on, or refuses the job if the buffer ends sooner.
   */
  public MemorySegment bytes(long count, String purpose) {
    require(offset, offset + count, () -> purpose);
    return region.bytes().asSlice(offset, count);
  }

  /**
   * Refuses the job unless bytes {@code from} (inclusive) to {@code end} (exclusive) lie in the
   * buffer.
   */
  public void require(long from, long end, Supplier<String> purpose) {
    long size = region.bytes().byteSize();
    if (end > size) {
      throw new Refusal(
          ManagerResult.DRIVER_ERR,
          path,
          offset == 0 ? region.name() : region.name() + "+" + offset,
          String.format(
              Locale.ROOT,
              "%s needs bytes %d to %d of buffer %s, which has %d",
              purpose.get(),
              from,
              end - 1,
              region.name(),
              size));
    }
  }
}
