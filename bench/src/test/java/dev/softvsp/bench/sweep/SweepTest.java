package dev.softvsp.bench.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.softvsp.Pipeline;
import dev.softvsp.bench.ours.Operation;
import dev.softvsp.bench.peers.Peer;
import dev.softvsp.bench.pictures.Difference;
import dev.softvsp.bench.pictures.MemoryKind;
import dev.softvsp.bench.pictures.PictureSize;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SweepTest {
  /** Over twice a thumbnail's width, below which libyuv would not use its box filter. */
  private static final PictureSize SMALL = new PictureSize(460, 132);

  static List<Call> calls() {
    return Stream.concat(LibyuvCalls.all().stream(), JvmPeerCalls.all().stream()).toList();
  }

  @ParameterizedTest
  @MethodSource("calls")
  void everyPeerDrawsOurPicture(Call call) {
    assertThatCode(
            new SweepContenders(new SweepCase(call, SMALL, MemoryKind.INTS))::requireSamePicture)
        .doesNotThrowAnyException();
  }

  @ParameterizedTest
  @MethodSource("calls")
  void everyToleranceRefusesAnotherPicture(Call call) {
    for (Peer peer : call.peers()) {
      Peer misled =
          Peer.of(peer.name(), (in, out) -> peer.binder().apply(mirrored(in), out))
              .within(peer.tolerance());
      assertRefused(call, call.operation(), misled);
    }
  }

  @Test
  void anOverviewGroupsTheRowsOfASweepByKind() {
    var groups =
        Overview.byKind(
            List.of(
                "| Case | Ours | Peer | Peer's time | Ratio | Tolerance |",
                "| I420 to I422, 1920x1080, byte[] | 2.0 ms | libyuv | 1.0 ms | 2.00 | exact |",
                "| I420 to I444, 1080x1920, int[] | 8.0 ms | libyuv | 1.0 ms | 8.00 | exact |",
                "| I420 to BGRA, 640x480, int[] | 3.0 ms | libyuv | 1.0 ms | 3.00 | exact |",
                ""));
    assertThat(groups).containsOnlyKeys("YCbCr to YCbCr", "YCbCr to RGB", "All");
    assertThat(Sweep.mean(groups.get("YCbCr to YCbCr"))).isBetween(3.999, 4.001);
    assertThat(groups.get("All")).hasSize(3);
  }

  @Test
  void nearestChromaCannotPassForInterpolated() {
    Call call = named("I420 to BGRA");
    assertRefused(call, Operation.NEAREST_CHROMA, call.peers().getFirst());
  }

  @Test
  void roundRobinHasEachCallOnceAndEverySizeInEveryMemory() {
    List<SweepCase> cases = SweepCase.roundRobin(LibyuvCalls.all());

    assertThat(cases).map(subject -> subject.call().name()).doesNotHaveDuplicates();
    assertThat(cases).hasSameSizeAs(LibyuvCalls.all());
    assertThat(cases.stream().map(subject -> subject.size() + " " + subject.memory()).distinct())
        .hasSize(SweepCase.SIZES.size() * MemoryKind.values().length);
  }

  @Test
  void theSummaryHasTheGeometricMeanAndTheWorstCase() {
    var results =
        List.of(new Sweep.Result("a", 1), new Sweep.Result("b", 16), new Sweep.Result("c", 0.5));

    assertThat(Sweep.summary(results))
        .isEqualTo("Geometric mean of 3 case(s): 2.00. Worst: 16.00, b.");
  }

  @Test
  void rgb565IsComparedFieldByField() {
    // Green 7 and green 8, which differ in both bytes.
    byte[] seven = {(byte) 0xe0, 0};
    byte[] eight = {0, 1};

    assertThat(Difference.between(PixelFormat.RGB565, seven, eight).worst()).isEqualTo(1);
  }

  private static Call named(String name) {
    return calls().stream().filter(call -> call.name().equals(name)).findFirst().orElseThrow();
  }

  private static void assertRefused(Call call, Operation ours, Peer peer) {
    Call wrong = Call.of(call.from(), call.to(), ours, peer).in(call.colorSpace());
    assertThatThrownBy(
            new SweepContenders(new SweepCase(wrong, SMALL, MemoryKind.HEAP))::requireSamePicture)
        .hasMessageContaining("the picture differs from " + peer.name());
  }

  private static Frame mirrored(Frame frame) {
    Frame mirrored = MemoryKind.NATIVE.allocate(frame.layout());
    Pipeline.from(frame.layout()).flipHorizontal().to(frame.layout()).run(frame, mirrored);
    return mirrored;
  }
}
