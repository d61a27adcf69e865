package dev.softvsp.bench.quality;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.softvsp.bench.harness.Work;
import dev.softvsp.bench.peers.FilterGraph;
import dev.softvsp.bench.pictures.Clip;
import dev.softvsp.bench.pictures.MemoryKind;
import dev.softvsp.bench.pictures.Pan;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Scan;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DeinterlaceScoreTest {
  private static final FrameLayout LAYOUT = FrameLayout.of(PixelFormat.I420, 64, 32);

  /** A frame scored against a neighbour of its original would be 25 off everywhere: 20 dB. */
  @ParameterizedTest
  @EnumSource(names = {"TOP_FIELD_FIRST", "BOTTOM_FIELD_FIRST"})
  void eachFrameIsScoredAgainstItsOwnOriginal(Scan order) {
    var fade = new ArrayList<Frame>();
    for (int time = 0; time < 9; time++) {
      fade.add(Frame.allocate(LAYOUT));
      MemoryKind.of(fade.getLast()).fill((byte) (25 * time));
    }
    DeinterlaceScore score = DeinterlaceScore.of("fade", new Clip(fade), order);
    assertThat(List.of(score.ours(), score.spatial(), score.bwdif(), score.yadif()))
        .allMatch(psnr -> psnr > 28);
  }

  @Test
  void wholePixelPanMovesPixelsUnchanged() {
    Frame moved = new Pan(3, 1).over(noise(), 16, 16, 2).pictures().getLast();
    assertThat(bytes(moved))
        .startsWith(MemoryKind.of(noise()).asSlice(64 + 3, 16).toArray(JAVA_BYTE));
  }

  @ParameterizedTest
  @EnumSource
  void ffmpegLeavesInputFramesAlone(MemoryKind memory) throws Throwable {
    Frame in = memory.allocate(LAYOUT);
    MemoryKind.of(in).copyFrom(MemoryKind.of(noise()));
    Frame out = Frame.allocate(LAYOUT);
    try (FilterGraph graph = FilterGraph.of("lutyuv=y=255-val", List.of(in))) {
      Work work = graph.into(out);
      work.run();
      work.run();
      work.publish();
    }
    assertThat(bytes(in)).isEqualTo(bytes(noise()));
    assertThat(bytes(out)[0]).isEqualTo((byte) ~bytes(in)[0]);
  }

  @Test
  void missingClipIsNamed(@TempDir Path folder) {
    assertThatThrownBy(() -> ClipDecoder.read(folder.resolve("a:b,c.mp4"), 2))
        .hasMessageContaining("a:b,c.mp4: No such file");
  }

  private static Frame noise() {
    byte[] bytes = new byte[(int) LAYOUT.byteSize()];
    new Random(1).nextBytes(bytes);
    return Frame.wrap(LAYOUT, bytes);
  }

  private static byte[] bytes(Frame frame) {
    return MemoryKind.of(frame).toArray(JAVA_BYTE);
  }
}
