package dev.softvsp.rcar.memory;

import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.constant.ManagerResult;
import java.lang.foreign.MemorySegment;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An address member of a job, resolved. What it reaches must lie in the buffer that it points into,
 * even if another buffer follows.
 *
 * @param offset bytes from the start of the buffer
 */
public record Pointer(String path, Region region, long offset) {
  /** Resolves an address as the hardware sees it. */
  public static Pointer hardware(Memory memory, String path, long address) {
    return into(memory.hardware(address), path, address);
  }

  /** Resolves an address as the caller sees it. */
  public static Pointer virtual(Memory memory, String path, long address) {
    return into(memory.virtual(address), path, address);
  }

  private static Pointer into(@Nullable Region region, String path, long address) {
    if (region == null) {
      String value = "0x" + Long.toHexString(address);
      throw new Refusal(ManagerResult.DRIVER_ERR, path, value, "no buffer holds that address");
    }
    return new Pointer(path, region, address - region.address());
  }

  /** Returns so many bytes from here on, or refuses the job. */
  public MemorySegment bytes(long count, String purpose) {
    require(offset, offset + count, () -> purpose);
    return region.bytes().asSlice(offset, count);
  }

  /** Refuses the job unless the buffer has its bytes {@code from} up to {@code end}, exclusive. */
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
