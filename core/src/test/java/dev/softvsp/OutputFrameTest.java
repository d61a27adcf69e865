package dev.softvsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Plane;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

class OutputFrameTest {
  @Test
  void aFrameLabelledWithAnotherMatrixWarnsOnce() {
    List<String> warnings = new ArrayList<>();
    Logger logger = Logger.getLogger(Pipeline.class.getName());
    logger.setFilter(record -> !warnings.add(record.getMessage()));
    try {
      PipelineBuilder enlarged =
          Pipeline.from(Frames.noise(PixelFormat.I420, 64, 2)).scale(1280, 2);
      Frame out = Frame.allocate(FrameLayout.of(PixelFormat.I420, 1280, 2));
      enlarged.to(out.layout()).run(out);
      enlarged.to(PixelFormat.RGB).run(Frame.allocate(out.layout().withFormat(PixelFormat.RGB)));
      assertThat(warnings).isEmpty();

      Pipeline keepingBt601 = enlarged.to(PixelFormat.I420);
      assertThat(keepingBt601).hasToString("to 1280x2 I420 BT601_LIMITED");
      keepingBt601.run(out);
      keepingBt601.run(out);
      assertThat(warnings)
          .singleElement()
          .asString()
          .contains("BT601_LIMITED", "BT709_LIMITED", "to(out.layout())");
    } finally {
      logger.setFilter(null);
    }
  }

  @Test
  void aBoundInputIsNotGivenAgain() {
    Frame out = Frame.allocate(FrameLayout.of(PixelFormat.BGR, 1, 1));
    Pipeline.from(Frames.of(PixelFormat.RGB, 1, 1, 1, 2, 3)).to(out.layout()).run(out);
    assertThat(out.toByteArray()).containsExactly(3, 2, 1);
  }

  @Test
  void theBytesOfAnyViewComeWithoutPadding() {
    byte[] memory = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};
    Frame view =
        Frame.wrap(
            FrameLayout.of(PixelFormat.I444, 2, 2),
            Plane.of(memory, 8, -5),
            Plane.of(memory, 1, 6).withPixelStride(2),
            Plane.of(memory, 0, 4).withByteSwap(3));
    assertThat(view.toByteArray()).containsExactly(8, 9, 3, 4, 1, 3, 7, 9, 3, 2, 7, 6);
  }
}
