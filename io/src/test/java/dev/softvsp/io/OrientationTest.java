package dev.softvsp.io;

import static dev.softvsp.io.Fixtures.bytes;
import static dev.softvsp.io.Fixtures.pipe;
import static dev.softvsp.io.Fixtures.samples;
import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.Rotation;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrientationTest {
  private static final int TAG = 274;
  private static final Frame STORED = Frame.wrap(PixelFormat.GREY, 3, 2, bytes("abcdef"));

  /** EXIF says on which sides the stored first row, abc, and first column, ad, are to be seen. */
  @ParameterizedTest
  @CsvSource({
    "1, abcdef", "2, cbafed", "3, fedcba", "4, defabc",
    "5, adbecf", "6, daebfc", "7, fcebda", "8, cfbead",
    "0, abcdef", "9, abcdef"
  })
  void theHeadersRotationPutsThePictureUpright(int orientation, String seen) throws IOException {
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      byte[] exif = Pictures.tiff(order, TAG, orientation);
      byte[] png = Pictures.png(8, 0, bytes(1, 2), Pictures.chunk("eXIf", (Object) exif));
      for (byte[] file : List.of(jpeg(exif), png, Pictures.greyTiff(1, 1, TAG, orientation))) {
        assertThat(upright(pipe((Object) file).header())).isEqualTo(seen.chars().toArray());
      }
    }
  }

  @Test
  void aHugeCountInAnotherEntryIsIgnored() throws IOException {
    byte[] exif = Pictures.tiff(ByteOrder.BIG_ENDIAN, 270, 1 << 16, TAG, 6);
    ByteBuffer.wrap(exif).putInt(14, 500_000_000).putInt(18, 8);
    assertThat(pipe((Object) jpeg(exif)).header().rotation()).isEqualTo(Rotation.CLOCKWISE_90);
  }

  private static byte[] jpeg(byte[] exif) throws IOException {
    return Pictures.withSegment(0xE1, bytes("Exif\0\0", exif), Pictures.flatJpeg(false, 9));
  }

  private static int[] upright(StreamHeader header) {
    PipelineBuilder turned = Pipeline.from(STORED.layout()).rotate(header.rotation());
    Pipeline pipeline =
        (header.isMirrored() ? turned.flipHorizontal() : turned).to(PixelFormat.GREY);
    Frame shown = Frame.allocate(pipeline.output());
    pipeline.run(STORED, shown);
    return samples(shown);
  }
}
