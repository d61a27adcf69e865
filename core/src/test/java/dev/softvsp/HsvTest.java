package dev.softvsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class HsvTest {
  @Test
  void everyColourHashesAsTheHardwaresModelDoes() throws Exception {
    FrameLayout layout = FrameLayout.of(PixelFormat.RGB, 4096, 16);
    Pipeline hst = Pipeline.from(layout).to(PixelFormat.HSV);
    byte[] rgb = new byte[3 << 16];
    byte[] hsv = new byte[rgb.length];
    // The first hash comes mostly from scalar code, the second from vector code.
    for (int round = 0; round < 2; round++) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (int red = 0; red < 256; red++) {
        for (int i = 0; i < 1 << 16; i++) {
          rgb[3 * i] = (byte) red;
          rgb[3 * i + 1] = (byte) (i >> 8);
          rgb[3 * i + 2] = (byte) i;
        }
        hst.run(Frame.wrap(layout, rgb), Frame.wrap(hst.output(), hsv));
        digest.update(hsv);
      }
      assertThat(HexFormat.of().formatHex(digest.digest()))
          .isEqualTo("5710643633585845fce5c95ca7884c86acad9b9877ddb5593fb7b26f0ffec578");
      hst.warmUp();
    }
  }

  @Test
  void theInverseIsTheTextbookOneRounded() {
    Frame hsv = Frames.noise(PixelFormat.HSV, 5000, 1);
    int[] in = Frames.bytes(hsv);
    int[] out = Frames.bytes(Frames.convert(hsv, PixelFormat.RGB));
    for (int i = 0; i < in.length; i += 3) {
      double sector = in[i] * 6 / 256.0;
      double chroma = in[i + 2] * in[i + 1] / 255.0;
      double middle = chroma * (1 - Math.abs(sector % 2 - 1));
      double[][] sectors = {
        {chroma, middle, 0}, {middle, chroma, 0}, {0, chroma, middle},
        {0, middle, chroma}, {middle, 0, chroma}, {chroma, 0, middle}
      };
      for (int c = 0; c < 3; c++) {
        assertThat((double) out[i + c])
            .isCloseTo(sectors[(int) sector][c] + in[i + 2] - chroma, within(0.500001));
      }
    }
  }
}
