package dev.softvsp;

import com.sun.management.ThreadMXBean;
import dev.softvsp.engine.dispatch.WarmUpRows;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.Stage;
import dev.softvsp.engine.vector.VectorKernels;
import dev.softvsp.frame.Frame;
import java.lang.management.ManagementFactory;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * Shows that this JVM compiles every vector kernel without boxing, and that the compiled kernels
 * give the plain ones' bytes. It needs no clock, so it works under emulation: with {@code -Xbatch},
 * a kernel is compiled after a fixed number of calls. Run it with {@code core/check-jvm}.
 */
final class BoxingCheck {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** Well past the JIT's thresholds, with room for a compilation to be thrown away and redone. */
  private static final int MAX_CALLS = 20_000;

  private static final int ALLOCATION_FREE_CALLS = 64;
  private static final int PIPELINES = 300;

  private BoxingCheck() {}

  /** With the argument {@code digest}, only prints a checksum of many pipelines' outputs. */
  static void main(String[] args) {
    boolean passed = true;
    if (args.length == 0) {
      for (Stage.Compute stage : aStageForEachTwin()) {
        passed &= check(stage);
      }
    }
    System.out.println("digest " + digest());
    System.exit(passed ? 0 : 1);
  }

  private static Collection<Stage.Compute> aStageForEachTwin() {
    Map<Class<?>, Stage.Compute> stages = new LinkedHashMap<>();
    List<Class<?>> wanted = TwinCheck.kernelsWithTwins();
    for (int seed = 0; stages.size() < wanted.size(); seed++) {
      for (Stage.Compute stage : new RandomPipelines(seed).next().plan().computations()) {
        Kernel plain = stage.kernel();
        if (wanted.contains(plain.getClass())
            && stage.inputs().getFirst().width() >= 192
            && VectorKernels.twinOf(plain, true) != plain) {
          stages.putIfAbsent(plain.getClass(), stage);
        }
      }
    }
    return stages.values();
  }

  private static boolean check(Stage.Compute stage) {
    Kernel twin = VectorKernels.twinOf(stage.kernel());
    String verdict = "ok";
    if (twin == stage.kernel()) {
      verdict = "ok, plain on this processor";
    } else if (!stopsBoxing(stage, twin)) {
      verdict = "BOXES";
    } else if (TwinCheck.firstDifference(stage, twin, 1) != -1) {
      verdict = "DIFFERS";
    }
    System.out.println(stage.kernel().getClass().getSimpleName() + ": " + verdict);
    return verdict.startsWith("ok");
  }

  private static boolean stopsBoxing(Stage.Compute stage, Kernel twin) {
    Runnable row = WarmUpRows.rowOf(stage, twin);
    int clean = 0;
    for (int calls = 0; calls < MAX_CALLS && clean < ALLOCATION_FREE_CALLS; calls++) {
      VectorKernels.diversifyProfiles();
      long before = THREADS.getCurrentThreadAllocatedBytes();
      row.run();
      clean = THREADS.getCurrentThreadAllocatedBytes() == before ? clean + 1 : 0;
    }
    return clean == ALLOCATION_FREE_CALLS;
  }

  private static long digest() {
    CRC32 digest = new CRC32();
    for (int seed = 0; seed < PIPELINES; seed++) {
      Pipeline pipeline = new RandomPipelines(seed).next();
      byte[] out = new byte[(int) pipeline.output().byteSize()];
      pipeline.run(Frames.noise(pipeline.input(), seed), Frame.wrap(pipeline.output(), out));
      digest.update(out);
    }
    return digest.getValue();
  }
}
