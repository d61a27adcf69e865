package dev.softvsp.bench;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.softvsp.Pipeline;
import dev.softvsp.frame.Frame;
import dev.softvsp.ops.ScaleFilter;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ContestTest {
  private static final Cases CASES = Cases.FULL_HD;

  static Stream<String> names() {
    return CASES.all().stream().map(Case::name);
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyPeerDrawsOurPicture(String name) {
    assertThatCode(new Contest(CASES.named(name), Content.generated())::requireSamePicture)
        .doesNotThrowAnyException();
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyPeerRefusesAnotherPicture(String name) {
    Case right = CASES.named(name);
    assertRefused(
        right,
        (in, out) -> {
          Frame mirrored = Memory.HEAP.copy(in);
          Pipeline.from(in.layout())
              .flipHorizontal()
              .crop(0, 0, 1700, 1080)
              .tile(1920, 1080)
              .to(in.layout())
              .run(in, mirrored);
          return right.ours().apply(mirrored, out);
        });
  }

  @Test
  void cheaperFiltersAreRefused() {
    assertRefused(
        CASES.named("BGRA to 720p, bilinear"),
        PipelineWork.of(steps -> steps.scale(1280, 720, ScaleFilter.NEAREST)));
    assertRefused(
        CASES.named("I420 to 720p, multi-tap"),
        PipelineWork.of(steps -> steps.scale(1280, 720, ScaleFilter.BILINEAR)));
  }

  private static void assertRefused(Case right, BiFunction<Frame, Frame, Work> ours) {
    for (Peer peer : right.peers()) {
      var wrong = new Case("", right.input(), right.output(), ours, 1, false, List.of(peer));
      assertThatThrownBy(new Contest(wrong, Content.generated())::requireSamePicture)
          .hasMessageContaining("the picture differs from " + peer.name());
    }
  }
}
