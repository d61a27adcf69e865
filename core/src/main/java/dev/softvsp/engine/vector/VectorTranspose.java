package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.STEP;

import dev.softvsp.engine.bytes.Transpose;
import dev.softvsp.engine.graph.Port;
import dev.softvsp.engine.graph.Rows;
import dev.softvsp.engine.graph.Streaming;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;

/** Deals 64 columns as three rounds of four-way splits, a cache-sized tile at a time. */
final class VectorTranspose implements Streaming {
  private static final int TILE = Transpose.TILE;

  private final int runBytes;
  private final int pieceShift;
  private final int lastPiece;
  private final byte[] unzip;

  VectorTranspose(Transpose twin) {
    runBytes = twin.runBytes();
    pieceShift = Integer.numberOfTrailingZeros(Transpose.STRIP * twin.pixelBytes());
    lastPiece = twin.length() / twin.pixelBytes() - 1;
    unzip = Lanes.unzip(twin.pixelBytes());
  }

  @Override
  public InPlace inPlace() {
    return new InPlace(1, false);
  }

  @Override
  public void run(Rows rows, int y) {
    byte[] memory = rows.memory();
    int quarters = rows.out()[1];
    int sixteenths = rows.out()[2];
    for (int x = 0; x < runBytes; x += TILE) {
      fetch(rows.source(0), x * Transpose.STRIP, memory, sixteenths);
      split(memory, sixteenths, quarters, 16 * TILE, 16 * TILE);
      for (int i = 0; i < 4; i++) {
        split(memory, quarters + 16 * TILE * i, sixteenths + 4 * TILE * i, 16 * TILE, 4 * TILE);
      }
      for (int i = 0; i < 16; i++) {
        split(
            memory,
            sixteenths + 4 * TILE * i,
            rows.out()[0] + i * runBytes + x,
            16 * runBytes,
            TILE);
      }
    }
  }

  /** Each piece lies on its own page. A loop that only loads lets those misses overlap. */
  private void fetch(Port source, int first, byte[] memory, int out) {
    MemorySegment from = source.segment();
    long pitch = (1L << pieceShift) + source.gap();
    int inPiece = (1 << pieceShift) - 1;
    for (int i = 0; i < TILE * Transpose.STRIP; i += STEP) {
      long at =
          source.at() + Math.min((first + i) >> pieceShift, lastPiece) * pitch + (i & inPiece);
      var piece =
          from == null
              ? ByteVector.fromArray(BYTES, source.array(), (int) at)
              : ByteVector.fromMemorySegment(BYTES, from, at, ORDER);
      piece.intoArray(memory, out + i);
    }
  }

  private void split(byte[] memory, int in, int out, int apart, int width) {
    var even = ByteVector.fromArray(BYTES, unzip, 0);
    var odd = ByteVector.fromArray(BYTES, unzip, STEP);
    for (int x = 0; x < width; x += STEP) {
      var a = ByteVector.fromArray(BYTES, memory, in + 4 * x);
      var b = ByteVector.fromArray(BYTES, memory, in + 4 * x + STEP);
      var c = ByteVector.fromArray(BYTES, memory, in + 4 * x + 2 * STEP);
      var d = ByteVector.fromArray(BYTES, memory, in + 4 * x + 3 * STEP);
      var evenLeft = even.selectFrom(a, b);
      var evenRight = even.selectFrom(c, d);
      var oddLeft = odd.selectFrom(a, b);
      var oddRight = odd.selectFrom(c, d);
      even.selectFrom(evenLeft, evenRight).intoArray(memory, out + x);
      even.selectFrom(oddLeft, oddRight).intoArray(memory, out + apart + x);
      odd.selectFrom(evenLeft, evenRight).intoArray(memory, out + 2 * apart + x);
      odd.selectFrom(oddLeft, oddRight).intoArray(memory, out + 3 * apart + x);
    }
  }
}
