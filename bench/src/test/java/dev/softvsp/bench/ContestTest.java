package dev.softvsp.bench;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.softvsp.PipelineBuilder;
import dev.softvsp.ops.Rotation;
import dev.softvsp.ops.ScaleFilter;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ContestTest {
  @ParameterizedTest
  @EnumSource
  void everyPeerDrawsOurPicture(Memory memory) {
    for (Case subject : Cases.ALL) {
      assertThatCode(contest(subject, memory)::requireSamePicture).doesNotThrowAnyException();
    }
  }

  @Test
  void turningTheOtherWayIsRefused() {
    assertRefused("BGRA turned 90 degrees", steps -> steps.rotate(Rotation.CLOCKWISE_270));
  }

  @Test
  void cheaperFilterIsRefused() {
    assertRefused("BGRA to 720p, bilinear", steps -> steps.scale(1280, 720, ScaleFilter.NEAREST));
  }

  private static void assertRefused(String name, UnaryOperator<PipelineBuilder> operations) {
    Case right = Cases.named(name);
    Case wrong = new Case(name, right.input(), operations, right.output(), right.peers());
    assertThatThrownBy(contest(wrong, Memory.NATIVE)::requireSamePicture)
        .hasMessageContaining("the picture differs");
  }

  private static Contest contest(Case subject, Memory memory) {
    return new Contest(subject, memory, Content.generated().render(subject.input()));
  }
}
