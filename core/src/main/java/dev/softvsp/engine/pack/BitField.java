package dev.softvsp.engine.pack;

import dev.softvsp.frame.packing.Packing;
import dev.softvsp.frame.packing.PixelChannel;

/** Where a colour lies in a 16-bit pixel. */
record BitField(int shift, int bits) {
  static BitField of(Packing packing, PixelChannel channel) {
    int[] positions = packing.positions(channel);
    return new BitField(positions[positions.length - 1], positions.length);
  }

  int mask() {
    return ((1 << bits) - 1) << shift;
  }
}
