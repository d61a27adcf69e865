package dev.softvsp.engine.scale;

import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.WriteMode;

/** Gives one byte, the AND of a row's alpha: 255 only if the row is opaque. */
public record AllOpaque(int width, int pixelBytes, int alphaByte) implements InPlaceKernel {
  /** Gives one byte: 255 if the rows behind all its inputs are opaque, otherwise 0. */
  record AllRows() implements Kernel {
    @Override
    public void run(KernelRows rows, int y) {
      int all = -1;
      for (int in : rows.in()) {
        all &= rows.memory()[in];
      }
      rows.memory()[rows.out()[0]] = (byte) (all == -1 ? all : 0);
    }
  }

  @Override
  public WriteMode writing() {
    return WriteMode.NEVER;
  }

  @Override
  public void run(KernelRows rows, int y) {
    byte[] memory = rows.input();
    int in = rows.in()[0];
    int whole = width / Long.BYTES;
    long eight = andOfLongs(memory, in, whole);
    int all = -1;
    for (int at = alphaByte; at < Long.BYTES; at += pixelBytes) {
      all &= (int) (eight >>> (Byte.SIZE * at));
    }
    for (int x = 8 * whole + alphaByte; x < width; x += pixelBytes) {
      all &= memory[in + x];
    }
    rows.memory()[rows.out()[0]] = (byte) all;
  }

  private static long andOfLongs(byte[] memory, int in, int count) {
    long all = -1;
    for (int i = 0; i < count; i++) {
      all &= Swar.getLong(memory, in + 8 * i);
    }
    return all;
  }
}
