package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.LOW;
import static dev.softvsp.engine.vector.Lanes.ORDER;
import static dev.softvsp.engine.vector.Lanes.SHORTS;
import static dev.softvsp.engine.vector.Lanes.STEP;
import static jdk.incubator.vector.VectorOperators.ASHR;

import dev.softvsp.engine.color.ChromaTerms;
import dev.softvsp.engine.graph.InPlaceVectorKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.RowPointer;
import dev.softvsp.engine.graph.WriteMode;
import java.lang.foreign.MemorySegment;
import java.util.stream.Stream;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;

/** Computes one term in each 16-bit lane, from the chroma sample in the lane's low byte. */
final class VectorChromaTerms implements InPlaceVectorKernel {
  private final int bytes;
  private final Weight crInRed;
  private final Weight crInGreen;
  private final Weight cbInGreen;
  private final Weight cbInBlue;
  private final short[][] biases;

  /** A weight, cut as in {@link ShortDot}. */
  private record Weight(short[] whole, short[] part) {
    Weight(int weight) {
      this(Lanes.repeated(ShortDot.wholeOf(weight)), Lanes.repeated((byte) weight));
    }
  }

  VectorChromaTerms(ChromaTerms plain) {
    bytes = 2 * plain.count();
    crInRed = new Weight(plain.red().weights()[0]);
    crInGreen = new Weight(plain.green().weights()[0]);
    cbInGreen = new Weight(plain.green().weights()[2]);
    cbInBlue = new Weight(plain.blue().weights()[2]);
    biases =
        Stream.of(plain.red(), plain.green(), plain.blue())
            .map(dot -> Lanes.repeated(ShortDot.of(dot).bias()))
            .toArray(short[][]::new);
  }

  @Override
  public InPlace inPlace() {
    return new InPlace(2, WriteMode.NEVER);
  }

  @Override
  public void run(KernelRows rows, int y) {

    RowPointer cbs = rows.source(0);
    RowPointer crs = rows.source(1);
    MemorySegment cbMemory = cbs.segment();
    MemorySegment crMemory = crs.segment();
    byte[] memory = rows.memory();
    int reds = rows.out()[0];
    int greens = rows.out()[1];
    int blues = rows.out()[2];
    var redWhole = ShortVector.fromArray(SHORTS, crInRed.whole, 0);
    var redPart = ShortVector.fromArray(SHORTS, crInRed.part, 0);
    var crGreenWhole = ShortVector.fromArray(SHORTS, crInGreen.whole, 0);
    var crGreenPart = ShortVector.fromArray(SHORTS, crInGreen.part, 0);
    var cbGreenWhole = ShortVector.fromArray(SHORTS, cbInGreen.whole, 0);
    var cbGreenPart = ShortVector.fromArray(SHORTS, cbInGreen.part, 0);
    var blueWhole = ShortVector.fromArray(SHORTS, cbInBlue.whole, 0);
    var bluePart = ShortVector.fromArray(SHORTS, cbInBlue.part, 0);
    var redBias = ShortVector.fromArray(SHORTS, biases[0], 0);
    var greenBias = ShortVector.fromArray(SHORTS, biases[1], 0);
    var blueBias = ShortVector.fromArray(SHORTS, biases[2], 0);
    for (int x = 0; x < bytes; x += STEP) {
      ByteVector cbBytes;
      ByteVector crBytes;
      if (cbMemory != null) {
        cbBytes = ByteVector.fromMemorySegment(BYTES, cbMemory, cbs.at() + x, ORDER);
        crBytes = ByteVector.fromMemorySegment(BYTES, crMemory, crs.at() + x, ORDER);
      } else {
        cbBytes = ByteVector.fromArray(BYTES, cbs.array(), (int) cbs.at() + x);
        crBytes = ByteVector.fromArray(BYTES, crs.array(), (int) crs.at() + x);
      }

      var cb = cbBytes.reinterpretAsShorts().and(LOW);
      var cr = crBytes.reinterpretAsShorts().and(LOW);
      var red = cr.mul(redWhole).add(cr.mul(redPart).lanewise(ASHR, 8));
      red.add(redBias).reinterpretAsBytes().intoArray(memory, reds + x);
      var green = cr.mul(crGreenWhole).add(cr.mul(crGreenPart).lanewise(ASHR, 8));
      green = green.add(cb.mul(cbGreenWhole)).add(cb.mul(cbGreenPart).lanewise(ASHR, 8));
      green.add(greenBias).reinterpretAsBytes().intoArray(memory, greens + x);
      var blue = cb.mul(blueWhole).add(cb.mul(bluePart).lanewise(ASHR, 8));
      blue.add(blueBias).reinterpretAsBytes().intoArray(memory, blues + x);
    }
  }
}
