package dev.softvsp.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.softvsp.Frames;
import dev.softvsp.Pipeline;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameTest {
  private static final FrameLayout GREY = FrameLayout.of(PixelFormat.GREY, 2, 2);

  @ParameterizedTest
  @CsvSource({
    "I420, 27",
    "NV12, 27",
    "YUYV, 36",
    "YYYYUV, 36",
    "I411, 27",
    "RGB565, 30",
    "XRGB6666_BE, 45"
  })
  void oddSizesRoundChromaUp(PixelFormat format, long bytes) {
    assertThat(FrameLayout.of(format, 5, 3).byteSize()).isEqualTo(bytes);
  }

  @Test
  void everyKindOfMemoryIsSharedNotCopied() {
    Pipeline copy = Pipeline.from(GREY).to(GREY);
    Frame in = Frames.of(GREY, 1, 2, 3, 4);
    int[] ints = new int[1];
    ByteBuffer direct = ByteBuffer.allocateDirect(6).position(2);
    copy.run(in, Frame.wrap(GREY, ints));
    copy.run(in, Frame.wrap(GREY, direct));
    assertThat(ints[0])
        .isEqualTo(
            ByteBuffer.wrap(new byte[] {1, 2, 3, 4}).order(ByteOrder.nativeOrder()).getInt());
    assertThat(direct.getInt()).isEqualTo(0x01020304);
  }

  @Test
  void writingACropLeavesTheRestAlone() {
    Frame canvas = Frames.flat(GREY.withSize(4, 3), 9);
    Pipeline.from(GREY).to(GREY).run(Frames.of(GREY, 1, 2, 3, 4), canvas.crop(1, 1, 2, 2));
    assertThat(Frames.bytes(canvas)).containsExactly(9, 9, 9, 9, 9, 1, 2, 9, 9, 3, 4, 9);
  }

  @Test
  void rowsMayRunUpwards() {
    Frame bottomUp = Frame.wrap(GREY, Plane.of(new byte[] {3, 4, 0, 1, 2}, 3, -3));
    assertThat(Frames.bytes(Frames.convert(bottomUp, PixelFormat.GREY)))
        .containsExactly(1, 2, 3, 4);
  }

  @Test
  void androidBuffersOverlapAndEndUnpadded() {
    byte[] luma = new byte[430048];
    byte[] vu = new byte[215008];
    new Random(1).nextBytes(vu);
    FrameLayout layout = FrameLayout.of(PixelFormat.I420, 864, 480);
    Frame android =
        Frame.wrap(
            layout,
            Plane.of(ByteBuffer.wrap(luma), 896),
            Plane.of(ByteBuffer.wrap(vu, 1, 215007), 896).withPixelStride(2),
            Plane.of(ByteBuffer.wrap(vu, 0, 215007), 896).withPixelStride(2));
    Frame nv21 =
        Frame.wrap(
            layout.withFormat(PixelFormat.NV21), Plane.of(luma, 0, 896), Plane.of(vu, 0, 896));
    int[] expected = Frames.bytes(Frames.convert(nv21, PixelFormat.I420));
    assertThat(Arrays.mismatch(Frames.bytes(Frames.convert(android, PixelFormat.I420)), expected))
        .isEqualTo(-1);

    Frame fresh = Frames.noise(layout, 2);
    Pipeline.from(layout).to(layout).run(fresh, android);
    assertThat(
            Arrays.mismatch(
                Frames.bytes(Frames.convert(nv21, PixelFormat.I420)), Frames.bytes(fresh)))
        .isEqualTo(-1);
  }

  @Test
  void memoryThatDoesNotFitIsRefusedWithBothNumbers() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Frame.wrap(PixelFormat.NV12, 5, 3, new byte[22]))
        .withMessage("5x3 NV12 needs 27 bytes, but got 22");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Frame.wrap(GREY, Plane.of(new byte[9], 0, 8)))
        .withMessage("plane 0 of 2x2 GREY needs 10 bytes, but its memory has 9");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Frame.wrap(GREY, Plane.of(new byte[9], 0, 1)))
        .withMessage("plane 0 of 2x2 GREY has a stride of 1 bytes, but a row takes 2");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Frame.wrap(GREY, Plane.of(MemorySegment.ofArray(new byte[9]), 1, Long.MAX_VALUE)))
        .withMessageContaining("beyond any memory");
  }

  @Test
  void aViewCannotSplitAChromaSample() {
    Frame nv12 = Frames.of(PixelFormat.NV12, 4, 2, 1, 2, 3, 4, 5, 6, 7, 8, 10, 20, 30, 40);
    assertThat(Frames.bytes(Frames.convert(nv12.crop(2, 0, 1, 2), PixelFormat.NV12)))
        .containsExactly(3, 7, 30, 40);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> nv12.crop(1, 0, 2, 2))
        .withMessageContaining("inside a chroma sample");
  }
}
