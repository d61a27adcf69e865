package dev.softvsp;

import static dev.softvsp.Frames.apply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Plane;
import dev.softvsp.ops.ColorKey;
import dev.softvsp.ops.RasterOp;
import dev.softvsp.ops.Widening;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputUnitTest {
  private static final Frame TWO =
      Frames.of(PixelFormat.ARGB, 2, 1, 200, 1, 2, 3, 255, 100, 2, 255);

  @Test
  void keysChangeOnlyMatchingPixels() {
    assertThat(apply(TWO, b -> b.key(new ColorKey.Transparent(0x07010203))))
        .containsExactly(7, 1, 2, 3, 255, 100, 2, 255);
    assertThat(apply(TWO, b -> b.key(new ColorKey.Replace(0x6402FF, 0x09080706))))
        .containsExactly(200, 1, 2, 3, 9, 8, 7, 6);
    Frame ycbcr = Frames.of(PixelFormat.I444A, 2, 1, 16, 17, 1, 2, 3, 4, 99, 99);
    assertThat(apply(ycbcr, b -> b.key(new ColorKey.Transparent(0x05001100)))).endsWith(99, 5);
    assertThat(apply(ycbcr, b -> b.key(new ColorKey.DarkLuma(16, 6)))).endsWith(6, 99);
  }

  @Test
  void masksChooseTheRasterSource() {
    PipelineBuilder bits =
        Pipeline.from(Frames.of(PixelFormat.GREY, 1, 1, 0b0100_0000)).unpackBits(2);
    assertThat(apply(TWO, b -> b.rasterOp(RasterOp.XOR, bits, 0x00000001, 0xFF000000)))
        .containsExactly(200, 1, 2, 2, 0, 100, 2, 255);
    assertThat(apply(TWO, b -> b.rasterOpOnMatch(RasterOp.AND, 0x010203, -1, 0)))
        .containsExactly(0, 0, 0, 0, 255, 100, 2, 255);
    assertThat(apply(TWO, b -> b.alpha(bits))).containsExactly(0, 1, 2, 3, 255, 100, 2, 255);
  }

  @Test
  void bitsUnpackFromTheTop() {
    assertThat(apply(Frames.of(PixelFormat.GREY, 2, 1, 0b1011_0001, 0x80), b -> b.unpackBits(9)))
        .containsExactly(255, 0, 255, 255, 0, 0, 0, 255, 255);
  }

  @Test
  void theMultiplierCountsIn256thsAndPasses255Through() {
    Frame pixels = Frames.of(PixelFormat.ARGB, 2, 1, 128, 255, 100, 7, 255, 255, 100, 7);
    assertThat(apply(pixels, b -> b.multiply(255, true, 255)))
        .containsExactly(128, 127, 50, 3, 255, 255, 100, 7);
    assertThat(apply(pixels, b -> b.multiply(192, true, 64)))
        .containsExactly(32, 95, 37, 2, 63, 191, 75, 5);
  }

  @ParameterizedTest
  @CsvSource({"ZEROS, 240, 144", "REPEAT, 255, 153", "ZEROS_BUT_FULL, 255, 144"})
  void narrowFieldsWidenThreeWays(Widening widening, int full, int nine) {
    Frame pixel = Frames.of(PixelFormat.ARGB4444_BE, 1, 1, 0x9F, 0x90);
    Pipeline pipeline =
        Pipeline.from(pixel.layout()).widen(widening, widening).to(PixelFormat.ARGB);
    assertThat(Frames.bytes(Frames.run(pipeline, pixel))).containsExactly(nine, full, nine, 0);
  }

  @Test
  void tilingRepeatsBothWays() {
    assertThat(apply(Frames.of(PixelFormat.GREY, 2, 2, 1, 2, 3, 4), b -> b.tile(3, 3)))
        .containsExactly(1, 2, 1, 3, 4, 3, 1, 2, 1);
  }

  @Test
  void swappedBytesAreReadAndWrittenByAddress() {
    FrameLayout row = FrameLayout.of(PixelFormat.GREY, 40, 1);
    Frame ramp = Frames.grey(40, 1, (x, _) -> x + 1);
    for (int mask = 0; mask < 16; mask++) {
      byte[] memory = new byte[48];
      Frame swapped = Frame.wrap(row, Plane.of(memory, 3, 0).withByteSwap(mask));
      Pipeline.from(row).to(row).run(ramp, swapped);
      for (int i = 0; i < memory.length; i++) {
        assertThat(memory[i ^ mask]).isEqualTo((byte) (i >= 3 && i < 43 ? i - 2 : 0));
      }
      assertThat(Frames.bytes(Frames.convert(swapped, PixelFormat.GREY)))
          .isEqualTo(Frames.bytes(ramp));
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Frame.wrap(row, Plane.of(new byte[40], 0, 0).withByteSwap(8)))
        .withMessageContaining("needs 48 bytes");
  }
}
