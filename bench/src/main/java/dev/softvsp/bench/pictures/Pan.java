package dev.softvsp.bench.pictures;

import dev.softvsp.Pipeline;
import dev.softvsp.frame.Frame;
import dev.softvsp.ops.SampleGrid;
import dev.softvsp.ops.ScaleFilter;
import java.util.ArrayList;
import java.util.List;

/** A window's steady motion over a still picture, in pixels from one picture to the next. */
public record Pan(double right, double down) {
  /** Returns what the window sees, interpolated by Lanczos between whole pixels. */
  public Clip over(Frame still, int width, int height, int count) {
    var pictures = new ArrayList<Frame>();
    for (int time = 0; time < count; time++) {
      Pipeline window =
          Pipeline.from(still)
              .scale(
                  grid(width, right, time, count),
                  grid(height, down, time, count),
                  ScaleFilter.MULTI_TAP)
              .to(still.layout().withSize(width, height));
      Frame picture = Frame.allocate(window.output());
      window.run(List.of(), picture);
      pictures.add(picture);
    }
    return new Clip(pictures);
  }

  private static SampleGrid grid(int size, double speed, int time, int count) {
    return new SampleGrid(size, speed * (speed < 0 ? time - count : time), 1);
  }

  @Override
  public String toString() {
    return "(" + right + ", " + down + ")";
  }
}
