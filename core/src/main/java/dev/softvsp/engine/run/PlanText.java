package dev.softvsp.engine.run;

import dev.softvsp.engine.dispatch.KernelSelector;
import dev.softvsp.engine.dispatch.KernelSlot;
import dev.softvsp.engine.graph.CountRequest;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Formats a plan as the text of {@code explain()}. */
final class PlanText {
  private PlanText() {}

  static String of(List<Pass> passes, Map<Stage, KernelSlot> kernels) {
    StringBuilder text = new StringBuilder("kernels: " + KernelSelector.shared().describe() + "\n");
    for (int p = 0; p < passes.size(); p++) {
      Pass pass = passes.get(p);
      text.append(
          String.format(
              Locale.ROOT,
              "pass %d: %d KiB of line buffers a thread\n",
              p + 1,
              Math.ceilDiv(pass.memoryBytes(), 1024)));
      for (Stage stage : pass.stages()) {
        KernelSlot slot = kernels.get(stage);
        String row =
            String.format(
                Locale.ROOT,
                "%4d %-18s %-12s %-15s %s",
                pass.indexOf(stage) + 1,
                name(stage),
                stage.width(0) + "x" + stage.height(),
                slot == null ? "" : slot.status(),
                stage.inputs().isEmpty() ? "" : "from " + numbers(pass, stage.inputs()));
        text.append(row.stripTrailing()).append('\n');
      }
      if (!pass.planes().isEmpty()) {
        text.append(p + 1 < passes.size() ? "     store " : "     write ");
        text.append(numbers(pass, pass.planes())).append('\n');
      }
      if (!pass.countRequests().isEmpty()) {
        List<Line> counted = pass.countRequests().stream().map(CountRequest::line).toList();
        text.append("     count ").append(numbers(pass, counted)).append('\n');
      }
    }
    return text.toString();
  }

  private static String name(Stage stage) {
    return switch (stage) {
      case Stage.Compute compute -> compute.kernel().getClass().getSimpleName();
      case Stage.Read read -> "Read plane " + read.plane();
      default -> stage.getClass().getSimpleName();
    };
  }

  private static String numbers(Pass pass, List<Line> lines) {
    return lines.stream()
        .map(line -> String.valueOf(pass.indexOf(line.stage()) + 1))
        .distinct()
        .collect(Collectors.joining(", "));
  }
}
