package dev.softvsp.engine.vector;

import static dev.softvsp.engine.vector.Lanes.BYTES;
import static dev.softvsp.engine.vector.Lanes.STEP;

import dev.softvsp.engine.blend.OverPixels;
import dev.softvsp.engine.blend.WeightedSum;
import dev.softvsp.engine.bytes.MaxOfThree;
import dev.softvsp.engine.bytes.Merge2;
import dev.softvsp.engine.bytes.Merge4;
import dev.softvsp.engine.bytes.Mirror;
import dev.softvsp.engine.bytes.Pick;
import dev.softvsp.engine.bytes.Repack;
import dev.softvsp.engine.bytes.Split2;
import dev.softvsp.engine.bytes.Split4;
import dev.softvsp.engine.bytes.TableLookup;
import dev.softvsp.engine.bytes.Transpose;
import dev.softvsp.engine.color.ChromaTerms;
import dev.softvsp.engine.color.Dot;
import dev.softvsp.engine.color.Hsv;
import dev.softvsp.engine.color.Luma;
import dev.softvsp.engine.color.Multiply;
import dev.softvsp.engine.color.Premultiply;
import dev.softvsp.engine.color.RgbToChroma;
import dev.softvsp.engine.color.TermsToPixels;
import dev.softvsp.engine.color.TermsToRgb;
import dev.softvsp.engine.deinterlace.EdgeDirected;
import dev.softvsp.engine.deinterlace.FieldDifferences;
import dev.softvsp.engine.deinterlace.MotionBlend;
import dev.softvsp.engine.deinterlace.MotionEvidence;
import dev.softvsp.engine.deinterlace.RangeGap;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.measure.CountBins;
import dev.softvsp.engine.pack.AddPattern;
import dev.softvsp.engine.raw.Balance;
import dev.softvsp.engine.raw.BlockDecode;
import dev.softvsp.engine.raw.Csi2;
import dev.softvsp.engine.raw.Decompand;
import dev.softvsp.engine.raw.FillGreen;
import dev.softvsp.engine.raw.ShiftWords;
import dev.softvsp.engine.scale.AllOpaque;
import dev.softvsp.engine.scale.AlphaWeighted;
import dev.softvsp.engine.scale.Halve;
import dev.softvsp.engine.scale.Mean;
import dev.softvsp.engine.scale.MeanOfSquares;
import dev.softvsp.engine.scale.MixColumns;
import dev.softvsp.engine.scale.MixRows;
import dev.softvsp.engine.scale.MultiTap;
import dev.softvsp.engine.scale.Smooth;
import dev.softvsp.engine.table.Tetrahedral;
import dev.softvsp.engine.table.Trilinear;
import java.util.concurrent.atomic.AtomicBoolean;
import jdk.incubator.vector.ByteVector;

/** Pairs each scalar kernel with its twin. Load it only when the vector module is present. */
public final class VectorKernels {
  /** Beyond this reduction factor, one vector of inputs serves too few multi-tap outputs to pay. */
  private static final int MOST_SHRINKING = 4;

  /** The JIT starts to profile a method only after some hundreds of calls. */
  private static final int CALLS_UNTIL_PROFILED = 1000;

  private static final AtomicBoolean DIVERSIFIED = new AtomicBoolean();

  private VectorKernels() {}

  public static int bits() {
    return BYTES.vectorBitSize();
  }

  /** Returns the vector twin, or the kernel itself if it has none on this processor. */
  public static Kernel twinOf(Kernel kernel) {
    boolean x86 = System.getProperty("os.arch", "").matches("amd64|x86_64");
    return bits() < 128 ? kernel : twinOf(kernel, x86 && bits() == 512);
  }

  /**
   * As {@link #twinOf(Kernel)}, for any processor with this width of vector.
   *
   * @param shufflesPairs whether one instruction selects lanes from two vectors, as with AVX-512
   */
  public static Kernel twinOf(Kernel kernel, boolean shufflesPairs) {

    return switch (kernel) {
      case Split2 k -> new VectorSplit2(k);
      case Split4 k -> new VectorSplit4(k.width());
      case Merge2 k -> new VectorMerge2(k);
      case Merge4 k -> new VectorMerge4(k.width());
      case Transpose k -> new VectorTranspose(k);
      case Repack k -> new VectorRepack(k);
      case Mirror k when k.pixelBytes() != 3 -> new VectorMirror(k);
      case TableLookup k when shufflesPairs -> new X86Lookup(k);
      case Pick k when isDense(k.starts()) -> new VectorPick(k);
      case MixRows k -> new VectorMixRows(k);
      case Smooth k -> new VectorSmooth(k);
      case Halve k -> new VectorHalve(k);
      case Mean k -> new VectorMean(k.width());
      case MeanOfSquares k -> new VectorMeanOfSquares(k);
      case MixColumns k when isDense(k.starts()) -> new VectorMixColumns(k);
      case AllOpaque k -> new VectorAllOpaque(k);
      case MultiTap k when shufflesPairs || k.columns().step() <= MOST_SHRINKING ->
          new VectorMultiTap(k, shufflesPairs);
      case AlphaWeighted k -> new VectorAlphaWeighted(k, shufflesPairs);
      case Dot k -> new VectorDot(k);
      case ChromaTerms k -> new VectorChromaTerms(k);
      case TermsToRgb k -> new VectorTermsToRgb(k);
      case TermsToPixels k -> new VectorTermsToPixels(k);
      case RgbToChroma k -> new VectorRgbToChroma(k);
      case Luma k -> new VectorLuma(k);
      case Premultiply k -> new VectorPremultiply(k);
      case Multiply k -> new VectorMultiply(k);
      case Hsv.FromRgb k -> new VectorRgbToHsv(k.width());
      case Trilinear k -> new VectorTrilinear(k);
      case Tetrahedral k -> new VectorTetrahedral(k);
      case WeightedSum k -> new VectorWeightedSum(k);
      case OverPixels k -> new VectorOverPixels(k);
      case CountBins k -> new VectorCountBins(k.width());
      case MaxOfThree k -> (rows, _) -> VectorBytewise.maxOfThree(rows, k.width());
      case AddPattern k -> (rows, y) -> VectorBytewise.addPattern(rows, y, k);
      case EdgeDirected k -> new VectorEdgeDirected(k);
      case FieldDifferences k -> new VectorFieldDifferences(k.width());
      case MotionEvidence k -> new VectorMotionEvidence(k);
      case MotionBlend k -> new VectorMotionBlend(k.width());
      case RangeGap k -> (rows, _) -> VectorBytewise.rangeGap(rows, k.width());
      case ShiftWords k -> (rows, _) -> VectorWords.shift(rows, k);
      case Decompand k -> (rows, _) -> VectorWords.decompand(rows, k);
      case Balance k -> (rows, y) -> VectorWords.balance(rows, y, k);
      case Csi2.Unpack k -> new VectorCsi2(k);
      case BlockDecode k -> new VectorBlockDecode(k.samples());
      case FillGreen k -> (rows, y) -> VectorDemosaic.green(rows, y, k);

      default -> kernel;
    };
  }

  /**
   * Runs the Vector API's shared code with every lane type, so that the JIT's type profiles there
   * are megamorphic. Call it before twins warm up, and now and then meanwhile. If the profile of
   * its species check has seen only one type, the JIT speculates on that type in every kernel, and
   * boxes the others. JDK 27 also boxes a reinterpreted vector if its profile has seen exactly two
   * types.
   */
  public static void diversifyProfiles() {
    for (int calls = DIVERSIFIED.getAndSet(true) ? 1 : CALLS_UNTIL_PROFILED; calls > 0; calls--) {
      var bytes = ByteVector.zero(BYTES);
      var shorts = bytes.add(bytes).reinterpretAsShorts();
      var ints = shorts.add(shorts).reinterpretAsInts();
      var _ = ints.add(ints).reinterpretAsLongs().reinterpretAsFloats().reinterpretAsBytes();
    }
  }

  /** Whether a vector of inputs serves several outputs, without which a shuffle gains nothing. */
  private static boolean isDense(int[] starts) {
    return 3L * (starts[starts.length - 1] - starts[0]) <= (long) starts.length * STEP;
  }
}
