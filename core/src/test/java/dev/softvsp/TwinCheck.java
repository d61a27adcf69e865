package dev.softvsp;

import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Stage;
import dev.softvsp.engine.measure.CountBins;
import dev.softvsp.engine.vector.VectorKernels;
import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.ClassFile;
import java.lang.classfile.constantpool.ClassEntry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Lists the kernels that have twins, and compares a twin with its plain kernel. */
final class TwinCheck {
  private TwinCheck() {}

  /** Runs both on the same noise, and returns the first byte of all memory that differs, or -1. */
  static int firstDifference(Stage.Compute stage, Kernel twin, long seed) {
    int y = new Random(seed).nextInt(stage.height());
    KernelRows expected = KernelRows.randomFor(stage, new Random(seed));
    KernelRows actual = KernelRows.randomFor(stage, new Random(seed));
    stage.kernel().run(expected, y);
    twin.run(actual, y);
    for (int o = 0; o < stage.outputCount(); o++) {
      // Only the slack after an output may differ.
      int end = actual.out()[o] + stage.width(o) + KernelRows.SLACK;
      int start = actual.out()[o] + meaningfulWidth(stage, o);
      System.arraycopy(expected.memory(), start, actual.memory(), start, end - start);
    }
    return Arrays.mismatch(actual.memory(), expected.memory());
  }

  private static int meaningfulWidth(Stage.Compute stage, int output) {
    boolean scratch = stage.kernel() instanceof CountBins && output > 1;

    return scratch ? 0 : stage.width(output);
  }

  /**
   * Reads the list from the constant pool of {@code VectorKernels}, so that a new twin cannot go
   * untested.
   */
  static List<Class<?>> kernelsWithTwins() {
    List<Class<?>> kernels = new ArrayList<>();
    try (InputStream in = VectorKernels.class.getResourceAsStream("VectorKernels.class")) {
      for (var entry : ClassFile.of().parse(in.readAllBytes()).constantPool()) {
        if (entry instanceof ClassEntry named && !named.asSymbol().isArray()) {
          Class<?> type = Class.forName(named.asInternalName().replace('/', '.'));
          if (Kernel.class.isAssignableFrom(type)
              && !type.isInterface()
              && type.getPackage() != VectorKernels.class.getPackage()) {
            kernels.add(type);
          }
        }
      }
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
    if (kernels.isEmpty()) {
      throw new AssertionError("no twin was found");
    }
    return kernels;
  }
}
