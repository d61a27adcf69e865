package dev.softvsp.bench.cases;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.softvsp.Pipeline;
import dev.softvsp.bench.harness.Work;
import dev.softvsp.bench.ours.PipelineWork;
import dev.softvsp.bench.peers.Peer;
import dev.softvsp.bench.pictures.MemoryKind;
import dev.softvsp.bench.pictures.SourcePicture;
import dev.softvsp.frame.Frame;
import dev.softvsp.ops.ScaleFilter;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ContendersTest {
  private static final Cases CASES = Cases.FULL_HD;

  static Stream<String> names() {
    return CASES.all().stream().map(Case::name);
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyPeerDrawsOurPicture(String name) {
    assertThatCode(new Contenders(CASES.named(name), SourcePicture.generated())::requireSamePicture)
        .doesNotThrowAnyException();
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyPeerRefusesAnotherPicture(String name) {
    Case right = CASES.named(name);
    assertRefused(
        right,
        (in, out) -> {
          Frame mirrored = MemoryKind.HEAP.copy(in);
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
      assertThatThrownBy(new Contenders(wrong, SourcePicture.generated())::requireSamePicture)
          .hasMessageContaining("the picture differs from " + peer.name());
    }
  }
}
