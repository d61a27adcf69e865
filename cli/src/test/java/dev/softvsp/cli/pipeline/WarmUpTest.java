package dev.softvsp.cli.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class WarmUpTest {
  private static final FrameLayout HD = FrameLayout.of(PixelFormat.NV12, 1920, 1080);

  /** Returns the frames before which a run pauses. */
  private static List<Integer> pauses(boolean known, int frames, int millisEach) {
    WarmUp warmUp = new WarmUp(known ? OptionalLong.of(frames) : OptionalLong.empty());
    List<Integer> pauses = new ArrayList<>();
    for (int frame = 0; frame < frames; frame++) {
      int next = frame;
      warmUp.before(HD, () -> pauses.add(next));
      warmUp.worked(millisEach * 1_000_000L);
    }
    return pauses;
  }

  @Test
  void aShortRunNeverPauses() {
    assertThat(pauses(true, 1, 500)).isEmpty();
    assertThat(pauses(true, 50, 2)).isEmpty();
    assertThat(pauses(false, 3, 500)).isEmpty();
  }

  @Test
  void aLongFilePausesOnceBeforeItsFirstFrame() {
    assertThat(pauses(true, 600, 2)).containsExactly(0);
  }

  @Test
  void slowFramesAndLongPipesPauseOnceTheyAreSeen() {
    assertThat(pauses(true, 50, 100)).containsExactly(3);
    assertThat(pauses(false, 600, 100)).containsExactly(3);
  }
}
