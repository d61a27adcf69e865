package dev.softvsp;

import dev.softvsp.engine.run.ExecutionPlan;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.text.Layouts;

/** Checks the frames and thread count of a run, before anything is written. */
final class RunChecks {
  private RunChecks() {}

  static int checkedThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("the thread count is " + count + "; it must be 1 or more");
    }
    return count;
  }

  static void requireMatch(String role, FrameLayout expected, Frame frame) {
    FrameLayout actual = frame.layout();
    if (actual.format() != expected.format()
        || actual.width() != expected.width()
        || actual.height() != expected.height()) {
      throw new IllegalArgumentException(
          "the "
              + role
              + " frame is "
              + Layouts.brief(actual)
              + ", but the pipeline was built for "
              + Layouts.brief(expected));
    }
  }

  static void requireShareable(Frame frame) {
    if (!frame.planes().stream().allMatch(plane -> ExecutionPlan.isShareable(plane.memory()))) {
      throw new IllegalArgumentException(
          "a job runs on another thread, but its " + frame + " frame is in a confined arena");
    }
  }
}
