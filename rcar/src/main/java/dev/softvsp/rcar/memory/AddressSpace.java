package dev.softvsp.rcar.memory;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the buffers behind a job's addresses. */
public interface AddressSpace {
  /** Returns the buffer that holds an address as the hardware sees it, or null. */
  @Nullable Region hardware(long address);

  /** Returns the buffer that holds a virtual address (a {@code virt_addr} member), or null. */
  @Nullable Region virtual(long address);

  /** Returns memory in which the hardware and the caller see each buffer at the same address. */
  static AddressSpace of(List<Region> regions) {
    return new AddressSpace() {
      @Override
      public @Nullable Region hardware(long address) {
        return regions.stream().filter(region -> region.holds(address)).findFirst().orElse(null);
      }

      @Override
      public @Nullable Region virtual(long address) {
        return hardware(address);
      }
    };
  }
}
