package dev.softvsp.rcar.server;

import dev.softvsp.rcar.check.Findings;
import dev.softvsp.rcar.check.Refusal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A job that a client has entered, with its view of shared memory. It holds allocations only during
 * {@link #run} or {@link #recordRefused}, so a cancelled job needs no clean-up.
 */
record EnteredJob(Task task, JobMemory memory, @Nullable Recorder recorder) {
  /** Checks the job and, if it is accepted and stays within its memory, runs it. */
  Findings run() {
    try (memory) {
      Recording recording = recorder == null ? null : recorder.begin(task, memory);
      Task.Accepted accepted = task.check();
      Task.Ready ready = accepted.prepare().apply(memory);
      List<String> overruns = memory.overruns(accepted.footprint());
      ready.work().run();
      if (recording != null) {
        recording.finish(ready.output());
      }
      return new Findings(
          null,
          Stream.of(accepted.warnings(), overruns, ready.warnings())
              .flatMap(List::stream)
              .toList());
    } catch (Refusal refusal) {
      return new Findings(refusal, List.of());
    }
  }

  /** Records a job that will never run, if recording is on. */
  void recordRefused() {
    try (memory) {
      if (recorder != null) {
        recorder.begin(task, memory);
      }
    }
  }
}
