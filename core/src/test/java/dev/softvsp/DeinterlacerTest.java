package dev.softvsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Scan;
import dev.softvsp.manager.Client;
import dev.softvsp.manager.Engine;
import dev.softvsp.manager.Job;
import dev.softvsp.manager.Manager;
import dev.softvsp.manager.Mode;
import dev.softvsp.manager.Priority;
import dev.softvsp.ops.CombDetector;
import dev.softvsp.ops.DeinterlaceMode;
import dev.softvsp.ops.OutputRate;
import dev.softvsp.ops.Parity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DeinterlacerTest {
  static final int SIDE = 48;
  static final FrameLayout GREY = FrameLayout.of(PixelFormat.GREY, SIDE, SIDE);
  private static final FrameLayout TOP_FIRST = GREY.withScan(Scan.TOP_FIELD_FIRST);

  private static Deinterlacer of(FrameLayout layout, DeinterlaceMode mode, OutputRate rate) {
    return Deinterlacer.of(layout, mode, rate, builder -> builder.to(layout.format()));
  }

  private static List<int[]> run(
      Deinterlacer deinterlacer, List<Frame> frames, Consumer<Frame> push) {
    List<int[]> outputs = new ArrayList<>();
    for (int i = 0; i <= frames.size(); i++) {
      if (i < frames.size()) {
        push.accept(frames.get(i));
      } else {
        deinterlacer.flush();
      }
      while (deinterlacer.hasNext()) {
        Frame out = Frame.allocate(deinterlacer.output());
        deinterlacer.next(out);
        outputs.add(Frames.bytes(out));
      }
    }
    return outputs;
  }

  static List<int[]> run(
      FrameLayout layout, DeinterlaceMode mode, OutputRate rate, List<Frame> frames) {
    Deinterlacer deinterlacer = of(layout, mode, rate);
    return run(deinterlacer, frames, deinterlacer::push);
  }

  /** Interlaces pictures, taking one field from each. */
  static List<Frame> weave(List<int[]> pictures, Scan order) {
    int late = order == Scan.TOP_FIELD_FIRST ? 1 : 0;
    return IntStream.range(0, pictures.size() / 2)
        .mapToObj(
            n ->
                Frames.grey(
                    SIDE,
                    SIDE,
                    (x, y) -> pictures.get(2 * n + (y % 2 == late ? 1 : 0))[y * SIDE + x]))
        .toList();
  }

  /** A disc that crosses still, fine stripes. */
  private static int[] scene(int time, int shade) {
    return Frames.bytes(
        Frames.grey(
            SIDE,
            SIDE,
            (x, y) -> Math.hypot(x - 3 * time, y - 12) < 9 ? 230 : y > 30 ? y % 2 * 90 : shade));
  }

  @ParameterizedTest
  @EnumSource(names = {"NV12", "I422", "YUYV", "RGBA"})
  void aStillPictureComesBackExactly(PixelFormat format) {
    for (int height : new int[] {1, 2, 7, 10, 16}) {
      Frame still =
          Frames.noise(FrameLayout.of(format, 70, height).withScan(Scan.BOTTOM_FIELD_FIRST), 1);
      assertThat(
              run(
                  still.layout(),
                  DeinterlaceMode.ADAPTIVE,
                  OutputRate.FIELD,
                  Collections.nCopies(3, still)))
          .containsExactlyElementsOf(Collections.nCopies(6, Frames.bytes(still)));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TOP_FIELD_FIRST", "BOTTOM_FIELD_FIRST"})
  void adaptingBeatsBothWeavingAndInterpolating(Scan order) {
    List<int[]> truth = IntStream.range(0, 12).mapToObj(time -> scene(time, 40)).toList();
    Function<DeinterlaceMode, Double> psnr =
        mode ->
            Frames.psnr(
                run(GREY.withScan(order), mode, OutputRate.FIELD, weave(truth, order)).get(5),
                truth.get(5));
    assertThat(psnr.apply(DeinterlaceMode.ADAPTIVE))
        .isGreaterThan(psnr.apply(DeinterlaceMode.WEAVE) + 3)
        .isGreaterThan(psnr.apply(DeinterlaceMode.SPATIAL) + 3);
  }

  @ParameterizedTest
  @EnumSource(names = {"TOP_FIELD_FIRST", "BOTTOM_FIELD_FIRST"})
  void anObjectLeavesNoOutlineBeforeItComesOrAfterItGoes(Scan order) {
    int[] empty = Frames.bytes(Frames.flat(GREY, 16));
    for (int shade : new int[] {0, 40, 235}) {
      for (int from = 3; from < 7; from++) {
        int top = 8 + from / 2;
        int[] box =
            Frames.bytes(
                Frames.grey(SIDE, SIDE, (x, y) -> x > 9 && y >= top && y < 22 ? shade : 16));
        List<int[]> truth = new ArrayList<>(Collections.nCopies(16, empty));
        Collections.fill(truth.subList(from, from + 5), box);
        List<int[]> out =
            run(
                GREY.withScan(order),
                DeinterlaceMode.ADAPTIVE,
                OutputRate.FIELD,
                weave(truth, order));
        out.subList(from, from + 5).clear();
        assertThat(out).allMatch(frame -> Frames.worstError(frame, empty) <= 1);
      }
    }
  }

  @Test
  void aDiagonalEdgeIsFollowed() {
    Frame edge = Frames.grey(SIDE, SIDE, (x, y) -> x > y ? 220 : 20);
    int[] out = run(TOP_FIRST, DeinterlaceMode.SPATIAL, OutputRate.FRAME, List.of(edge)).getFirst();
    // Averaging the rows above and below would be out by 100; the cubic overshoots by 16.
    assertThat(
            Frames.worstError(
                Arrays.copyOfRange(out, 21 * SIDE, 22 * SIDE),
                Arrays.copyOfRange(Frames.bytes(edge), 21 * SIDE, 22 * SIDE)))
        .isLessThanOrEqualTo(16);
  }

  @Test
  void fieldsGiveWhatFramesGiveAndFrameRateTakesEveryOther() {
    List<int[]> pictures = IntStream.range(0, 8).mapToObj(time -> scene(time, 40)).toList();
    List<Frame> fields =
        IntStream.range(0, 8)
            .mapToObj(
                t ->
                    Frames.grey(
                        SIDE, SIDE / 2, (x, y) -> pictures.get(t)[(2 * y + t % 2) * SIDE + x]))
            .toList();
    List<Frame> frames = weave(pictures, Scan.TOP_FIELD_FIRST);
    Deinterlacer reused = of(TOP_FIRST, DeinterlaceMode.ADAPTIVE, OutputRate.FIELD);
    List<int[]> all = run(reused, frames, reused::push);
    assertThat(run(reused, frames, reused::pushWithoutCopy)).containsExactlyElementsOf(all);
    assertThat(run(reused, fields, reused::pushField)).hasSize(8).containsExactlyElementsOf(all);
    assertThat(run(TOP_FIRST, DeinterlaceMode.ADAPTIVE, OutputRate.FRAME, frames))
        .containsExactly(all.get(0), all.get(2), all.get(4), all.get(6));
  }

  @ParameterizedTest
  @EnumSource(names = {"TOP_FIELD_FIRST", "BOTTOM_FIELD_FIRST"})
  void telecineGivesBackTheFilmAcrossACutAtAnyPhase(Scan order) {
    for (int phases = 0; phases < 25; phases++) {
      List<int[]> fields = new ArrayList<>(pullDown(40).subList(phases % 5, phases % 5 + 32));
      fields.addAll(pullDown(120).subList(phases / 5, phases / 5 + 34));
      List<int[]> whole =
          fields.stream()
              .distinct()
              .filter(film -> Collections.frequency(fields, film) > 1)
              .toList();
      List<int[]> out =
          run(
              GREY.withScan(order),
              DeinterlaceMode.TELECINE,
              OutputRate.FIELD,
              weave(fields, order));
      Function<int[], Integer> place =
          frame ->
              IntStream.range(0, fields.size())
                  .filter(i -> Arrays.equals(fields.get(i), frame))
                  .findFirst()
                  .orElse(-1);
      assertThat(out.stream().map(place))
          .as("phases %d", phases)
          .isEqualTo(whole.stream().map(place).toList());
    }
  }

  private static List<int[]> pullDown(int shade) {
    return IntStream.range(0, 16)
        .boxed()
        .flatMap(n -> Collections.nCopies(3 - n % 2, scene(n, shade)).stream())
        .toList();
  }

  @Test
  void telecineKeepsItsRateThroughAStillPicture() {
    List<Frame> still = Collections.nCopies(50, Frames.noise(TOP_FIRST, 1));
    assertThat(run(TOP_FIRST, DeinterlaceMode.TELECINE, OutputRate.FIELD, still)).hasSize(40);
  }

  @Test
  void theCombDetectorAndTheStillMaskEachCountAsMotion() {
    PipelineBuilder dark = Pipeline.from(Frames.flat(GREY, 0));
    PipelineBuilder bright = Pipeline.from(Frames.flat(GREY, 200));
    BiFunction<PipelineBuilder, CombDetector, Integer> woven =
        (mask, comb) -> {
          Pipeline pipeline =
              Fields.adapt(dark, Parity.TOP, bright, bright, mask, comb).to(PixelFormat.GREY);
          Frame out = Frame.allocate(pipeline.output());
          pipeline.run(List.of(), out);
          return Frames.bytes(out)[11 * SIDE + 9];
        };
    assertThat(woven.apply(Fields.stillMask(dark, dark), CombDetector.OFF)).isEqualTo(200);
    assertThat(woven.apply(Fields.stillMask(dark, bright), CombDetector.OFF)).isLessThan(20);
    assertThat(woven.apply(null, new CombDetector(200, 255, 255))).isEqualTo(200);
    // These settings report as much motion as a flat area tolerates, which cuts the woven
    // value's weight to a fifth, or 13/64.
    assertThat(woven.apply(null, new CombDetector(32, 2, 64))).isEqualTo(41);
    assertThat(woven.apply(null, new CombDetector(192, 255, 16))).isEqualTo(41);
  }

  @Test
  void misuseIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> of(GREY, DeinterlaceMode.WEAVE, OutputRate.FIELD))
        .withMessageContaining("progressive");
    Deinterlacer deinterlacer = of(TOP_FIRST, DeinterlaceMode.SPATIAL, OutputRate.FIELD);
    Frame frame = Frame.allocate(GREY);
    assertThatIllegalStateException()
        .isThrownBy(() -> deinterlacer.next(frame))
        .withMessageContaining("no frame is ready");
    deinterlacer.push(frame);
    assertThatIllegalStateException()
        .isThrownBy(() -> deinterlacer.push(frame))
        .withMessageContaining("a frame is waiting");
  }

  @Test
  void jobsGiveEveryFieldOnceTheStreamIsFlushed() {
    FrameLayout layout = FrameLayout.of(PixelFormat.GREY, 16, 8).withScan(Scan.TOP_FIELD_FIRST);
    Frame still = Frames.noise(layout, 1);
    Deinterlacer deinterlacer =
        Deinterlacer.of(
            layout, DeinterlaceMode.ADAPTIVE, OutputRate.FIELD, b -> b.to(PixelFormat.GREY));
    List<Frame> outputs =
        Stream.generate(() -> Frame.allocate(deinterlacer.output())).limit(4).toList();
    try (Manager manager = Manager.create();
        Client client = manager.open(Engine.FDP, Mode.MUTUAL)) {
      Function<Job<List<Frame>>, List<Frame>> run =
          job -> client.submit(job, Priority.STANDARD).join();
      assertThat(run.apply(deinterlacer.job(still, List.of()))).isEmpty();
      assertThat(run.apply(deinterlacer.job(still, outputs.subList(0, 2)))).hasSize(2);
      // What does not fit waits for another job.
      assertThat(run.apply(deinterlacer.flushJob(outputs.subList(2, 3)))).hasSize(1);
      assertThat(run.apply(deinterlacer.flushJob(outputs.subList(3, 4)))).hasSize(1);
      assertThat(run.apply(deinterlacer.flushJob(outputs))).isEmpty();
    }
    outputs.forEach(frame -> assertThat(Frames.bytes(frame)).isEqualTo(Frames.bytes(still)));
  }
}
