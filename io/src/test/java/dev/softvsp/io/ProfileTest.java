package dev.softvsp.io;

import static dev.softvsp.io.Fixtures.bytes;
import static dev.softvsp.io.Fixtures.pipe;
import static dev.softvsp.io.Fixtures.samples;
import static dev.softvsp.io.Pictures.chunk;
import static dev.softvsp.io.Pictures.png;
import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** By sRGB's formula, the linear levels 1, 55 and 128 of 255 are 13, 128 and 188. */
class ProfileTest {
  private static final byte[] LINEAR = profile(ColorSpace.CS_LINEAR_RGB);
  private static final byte[] LINEAR_GREY = profile(ColorSpace.CS_GRAY);

  @Test
  void aPngsProfileIsAppliedToEveryColourType() throws IOException {
    assertThat(read(png(8, 2, bytes(55, 55, 55, 255, 255, 255), iccp(LINEAR))))
        .containsExactly(128, 128, 128, 255, 255, 255);
    assertThat(read(png(8, 6, bytes(55, 55, 55, 55, 1, 1, 1, 0), iccp(LINEAR))))
        .containsExactly(128, 128, 128, 55, 13, 13, 13, 0);
    assertThat(read(png(8, 3, bytes(0, 1), iccp(LINEAR), chunk("PLTE", 55, 128, 255, 1, 1, 1))))
        .containsExactly(128, 188, 255, 13, 13, 13);
    assertThat(read(png(8, 0, bytes(1, 128), iccp(LINEAR_GREY)))).containsExactly(13, 188);
    assertThat(read(png(8, 4, bytes(1, 2, 55, 55), iccp(LINEAR_GREY))))
        .containsExactly(13, 13, 13, 2, 128, 128, 128, 55);
  }

  @Test
  void deepSamplesAreConvertedBeforeTheyAreRounded() throws IOException {
    // 12.92 * 100 / 65535 * 255 = 5.03
    assertThat(read(png(16, 0, bytes(0, 100, 255, 255), iccp(LINEAR_GREY))))
        .containsExactly(5, 255);
  }

  @Test
  void colorantsAreApplied() throws IOException {
    ICC_Profile swapped = ICC_Profile.getInstance(profile(ColorSpace.CS_sRGB));
    byte[] red = swapped.getData(ICC_Profile.icSigRedColorantTag);
    swapped.setData(
        ICC_Profile.icSigRedColorantTag, swapped.getData(ICC_Profile.icSigBlueColorantTag));
    swapped.setData(ICC_Profile.icSigBlueColorantTag, red);
    assertThat(read(png(8, 2, bytes(200, 120, 90, 0, 0, 0), iccp(swapped.getData()))))
        .containsExactly(90, 120, 200, 0, 0, 0);
  }

  @Test
  void srgbLeavesTheBytesAlone() throws IOException {
    byte[] file = png(8, 2, bytes(255, 0, 1, 2, 254, 3), iccp(profile(ColorSpace.CS_sRGB)));
    assertThat(samples(pipe((Object) file).read(), PixelFormat.RGB))
        .containsExactly(255, 0, 1, 2, 254, 3);
  }

  @Test
  void aTiffsAndAGreyJpegsAreApplied() throws IOException {
    byte[] tiff =
        Pictures.rowTiff(
            ByteOrder.BIG_ENDIAN, 1, bytes(55, 128, 255), 258, 8, 262, 2, 277, 3, 34675, 0);
    // The last entry becomes that many undefined bytes, at the file's end.
    ByteBuffer.wrap(tiff)
        .position(tiff.length - 17)
        .putShort((short) 7)
        .putInt(LINEAR.length)
        .putInt(tiff.length);
    assertThat(read(bytes(tiff, LINEAR))).containsExactly(128, 188, 255);
    byte[] segment = bytes("ICC_PROFILE\0", 1, 1, LINEAR_GREY);
    assertThat(read(Pictures.withSegment(0xE2, segment, Pictures.flatJpeg(false, 128))))
        .containsOnly(188);
  }

  @Test
  void whatCannotBeAppliedGetsANote() throws IOException {
    for (byte[] chunk :
        List.of(
            iccp(Arrays.copyOf(LINEAR, 150)),
            iccp(LINEAR_GREY),
            iccp(profile(ColorSpace.CS_CIEXYZ)),
            chunk("iCCP", "name"),
            chunk("gAMA", 0, 1, 0x86, 0xA0),
            chunk("cHRM", (Object) new byte[32]),
            chunk("cICP", 9, 16, 0, 1))) {
      FrameReader reader = pipe((Object) png(8, 2, bytes(1, 2, 3, 4, 5, 6), chunk));
      assertThat(samples(reader.read(), PixelFormat.RGB)).containsExactly(1, 2, 3, 4, 5, 6);
      assertThat(reader.notices()).singleElement().asString().endsWith("taken as sRGB");
    }
    assertThat(pipe((Object) png(8, 0, bytes(1, 2), chunk("gAMA", 0, 0, 0xB1, 0x8F))).notices())
        .isEmpty();
  }

  @Test
  void aSensorsSamplesAreNotConverted() throws IOException {
    var file = new ByteArrayInputStream(png(8, 0, bytes(1, 128), iccp(LINEAR_GREY)));
    assertThat(samples(FrameReader.openSamples(file, "in", Mosaic.MONO).read()))
        .containsExactly(1, 128);
  }

  private static byte[] profile(int space) {
    return ICC_Profile.getInstance(space).getData();
  }

  private static byte[] iccp(byte[] profile) throws IOException {
    return chunk("iCCP", "name", 0, 0, Pictures.deflated(profile));
  }

  private static int[] read(byte[] file) throws IOException {
    return samples(pipe((Object) file).read());
  }
}
