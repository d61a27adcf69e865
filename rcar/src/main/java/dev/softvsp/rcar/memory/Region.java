package dev.softvsp.rcar.memory;

import java.lang.foreign.MemorySegment;

/**
 * One buffer of a job, and the address at which the job sees it.
 *
 * @param name what error messages call it
 * @param address the address of its first byte. For pixels it is a multiple of 16, because byte
 *     swaps work on aligned groups of up to 16 bytes.
 */
public record Region(String name, long address, MemorySegment bytes) {
  public boolean holds(long other) {
    return Long.compareUnsigned(other - address, bytes.byteSize()) < 0;
  }
}
