package dev.softvsp.bench.cases;

import dev.softvsp.Pipeline;
import dev.softvsp.Stages;
import dev.softvsp.bench.harness.Jvms;
import dev.softvsp.bench.harness.MarkdownTable;
import dev.softvsp.bench.harness.Work;
import dev.softvsp.engine.graph.Kernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Stage;
import dev.softvsp.engine.vector.VectorKernels;
import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.constantpool.ClassEntry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Times each plain kernel against its Vector API twin, on rows that are already in cache. */
public final class KernelTiming {
  private static final int CALLS = 32;
  private static final int LAPS = 100;

  /** A twin must be this much faster, at some width of vector, to be worth its code. */
  private static final double MIN_SPEED_UP = 1.25;

  /** The best times for a frame's rows, in milliseconds. */
  private record Result(double scalar, double vector, boolean usesVector) {
    double speedUp() {
      return scalar / vector;
    }
  }

  private record Use(Pipeline pipeline, Stage.Compute stage) {}

  private KernelTiming() {}

  public static boolean print(Settings settings) throws Throwable {
    var table =
        new MarkdownTable(
            "Kernels, " + VectorKernels.bits() + "-bit vectors",
            "Kernel",
            "Scalar",
            "Vector",
            "Speed-up",
            "Chosen");
    for (Map.Entry<String, List<Use>> kernel : uses().entrySet()) {
      if (settings.wants(kernel.getKey())) {
        addRow(table, kernel.getKey(), time(kernel.getValue()));
      }
    }
    return table.end(
        Jvms.describe()
            + """
            .
            Times are the best for a 1080p frame's rows, of random bytes and already in cache. Of a
            kernel's uses, the row shows the one in which vectors gain most.
            """);
  }

  private static void addRow(MarkdownTable table, String name, List<Result> results) {
    if (results.isEmpty()) {
      table.row(name, "", "", "", "**not in the workload**");
      return;
    }
    Result best = Collections.max(results, Comparator.comparingDouble(Result::speedUp));
    String vector = best.speedUp() < MIN_SPEED_UP ? "**vector, for little gain**" : "vector";
    table.row(
        name,
        MarkdownTable.milliseconds(best.scalar()),
        MarkdownTable.milliseconds(best.vector()),
        MarkdownTable.format("%.1f", best.speedUp()),
        best.usesVector() ? vector : "scalar");
  }

  /** Lists every kernel that has a twin, with a use for each shape of stage that it has. */
  private static Map<String, List<Use>> uses() throws IOException, ClassNotFoundException {
    var uses = new TreeMap<String, List<Use>>();
    try (var code = VectorKernels.class.getResourceAsStream("VectorKernels.class")) {
      for (var constant : ClassFile.of().parse(code.readAllBytes()).constantPool()) {
        if (constant instanceof ClassEntry entry && isScalarKernel(entry)) {
          uses.put(entry.asInternalName().replaceAll(".*[/$]", ""), new ArrayList<>());
        }
      }
    }
    var shapes = new HashSet<List<Object>>();
    for (Pipeline pipeline : new ProfilePollution(1920, 1080).operations().toList()) {
      for (Stage.Compute stage : Stages.of(pipeline)) {
        List<Use> known = uses.get(name(stage));
        if (known != null
            && shapes.add(List.of(name(stage), stage.width(0), stage.inputs().size()))) {
          known.add(new Use(pipeline, stage));
        }
      }
    }
    return uses;
  }

  private static boolean isScalarKernel(ClassEntry entry) throws ClassNotFoundException {
    Class<?> type = Class.forName(entry.asInternalName().replace('/', '.'));
    return Kernel.class.isAssignableFrom(type)
        && !type.isInterface()
        && !type.getPackageName().equals(VectorKernels.class.getPackageName());
  }

  private static String name(Stage.Compute stage) {
    return stage.kernel().getClass().getSimpleName();
  }

  private static List<Result> time(List<Use> uses) throws Throwable {
    var results = new ArrayList<Result>();
    for (Use use : uses) {
      Stage.Compute stage = use.stage();
      Kernel vector = VectorKernels.twinOf(stage.kernel());
      if (vector.getClass() != stage.kernel().getClass()) {
        use.pipeline().warmUp();
        String row = " " + name(stage) + " +" + stage.width(0) + "x" + stage.height() + " +vector";
        boolean chosen = Pattern.compile(row).matcher(use.pipeline().explain()).find();
        KernelRows rows = KernelRows.randomFor(stage, new Random(1));
        results.add(time(stage.kernel(), vector, rows, stage.height(), chosen));
      }
    }
    return results;
  }

  private static Result time(
      Kernel scalar, Kernel vector, KernelRows rows, int height, boolean chosen) throws Throwable {
    Jvms.runUntilCompiled(
        List.<Work>of(() -> lap(scalar, rows, height), () -> lap(vector, rows, height)));
    double bestScalar = Double.MAX_VALUE;
    double bestVector = Double.MAX_VALUE;
    for (int lap = 0; lap < LAPS; lap++) {
      bestScalar = Math.min(bestScalar, lap(scalar, rows, height));
      bestVector = Math.min(bestVector, lap(vector, rows, height));
    }
    return new Result(bestScalar, bestVector, chosen);
  }

  /** Returns the milliseconds for a frame, extrapolated from a few rows. */
  private static double lap(Kernel kernel, KernelRows rows, int height) {
    long start = System.nanoTime();
    for (int call = 0; call < CALLS; call++) {
      kernel.run(rows, call % height);
    }
    return (System.nanoTime() - start) / 1e6 / CALLS * height;
  }
}
