package dev.softvsp.cli.inspect;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** Tells 8-bit video, whose bytes all change gently, from samples whose low bits are noise. */
final class ByteSurvey {
  private static final int PIECES = 61;
  private static final int PIECE_BYTES = 1024;

  /** Bytes this far apart belong to the same channel, whether a pixel has 1, 2, 3 or 4 bytes. */
  private static final int PERIOD = 12;

  private static final int JUMP = 48;

  /**
   * Video has a smaller fraction of jumps than this. Packed 10-bit raw has a larger one, since
   * every fifth byte holds noisy low bits.
   */
  private static final double MAX_JUMP_FRACTION = 0.14;

  private ByteSurvey() {}

  /** A file of one value shows nothing, and is not taken for video. */
  static boolean looksLikeVideo(Path file) throws IOException {
    ByteBuffer piece = ByteBuffer.allocate(PIECE_BYTES);
    int pairs = 0;
    int jumps = 0;
    int usedBits = 0;
    int commonBits = 0xFF;
    try (FileChannel channel = FileChannel.open(file)) {
      for (int i = 0; i < PIECES; i++) {
        int length = channel.read(piece.clear(), channel.size() / PIECES * i);
        for (int at = PERIOD; at < length; at++) {
          int value = piece.get(at) & 0xFF;
          pairs++;
          jumps += Math.abs(value - (piece.get(at - PERIOD) & 0xFF)) >= JUMP ? 1 : 0;
          usedBits |= value;
          commonBits &= value;
        }
      }
    }
    return usedBits != commonBits && jumps < MAX_JUMP_FRACTION * pairs;
  }
}
