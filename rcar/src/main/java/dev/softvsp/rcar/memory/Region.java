package dev.softvsp.rcar.memory;

import java.lang.foreign.MemorySegment;

/**
 * One buffer.
 *
 * @param name what a refusal calls it
 * @param address that of its first byte; a multiple of 16 if it holds pixels, since swaps follow it
 */
public record Region(String name, long address, MemorySegment bytes) {
  public boolean holds(long other) {
    return Long.compareUnsigned(other - address, bytes.byteSize()) < 0;
  }
}
