package dev.softvsp.cli.input;

import dev.softvsp.frame.Frame;
import java.lang.foreign.MemorySegment;

/**
 * Runs the garbage collector before unreachable frames pile up. Each file of a series allocates new
 * buffers, and the JVM would grow to a quarter of the machine's memory before collecting them.
 */
final class GcTrigger {
  private static final long ALLOWED_BYTES = 40 << 20;

  private long liveBytes;
  private long nativeBytes;
  private long lastAddress;

  /** Notes a frame that has just been read. */
  void after(Frame frame) {
    MemorySegment memory = frame.planes().getFirst().memory();
    if (memory.isNative() && memory.address() != lastAddress) {
      nativeBytes += lastAddress == 0 ? 0 : frame.layout().byteSize();
      lastAddress = memory.address();
    }
    if (heapBytes() - liveBytes + nativeBytes > ALLOWED_BYTES) {
      System.gc();
      liveBytes = heapBytes();
      nativeBytes = 0;
    }
  }

  private static long heapBytes() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
