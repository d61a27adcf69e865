package dev.softvsp.engine.pack;

import dev.softvsp.frame.packing.Channel;
import dev.softvsp.frame.packing.Packing;

/** Where a colour lies in a 16-bit pixel. */
record BitField(int shift, int bits) {
  static BitField of(Packing packing, Channel channel) {
    int[] positions = packing.positions(channel);
    return new BitField(positions[positions.length - 1], positions.length);
  }

  int mask() {
    return ((1 << bits) - 1) << shift;
  }
}
