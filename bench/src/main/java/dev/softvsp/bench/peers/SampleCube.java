package dev.softvsp.bench.peers;

import dev.softvsp.ColorCube;
import dev.softvsp.bench.harness.Work;
import dev.softvsp.frame.Frame;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * One 33-point 3D LUT, for SoftVSP and for FFmpeg's {@code lut3d}, in which each output depends on
 * all three inputs.
 */
public final class SampleCube {
  private static final int SIZE = 33;

  private SampleCube() {}

  public static ColorCube cube() {
    return ColorCube.of(SIZE, values());
  }

  public static Work lut3d(String interpolation, Frame in, Frame out) {
    var text = new StringBuilder("LUT_3D_SIZE " + SIZE + "\n");
    float[] values = values();
    for (int i = 0; i < values.length; i++) {
      text.append(values[i]).append(i % 3 == 2 ? '\n' : ' ');
    }
    try {
      Path file = Files.createTempFile("softvsp-bench", ".cube");
      file.toFile().deleteOnExit();
      Files.writeString(file, text);
      return FilterGraph.of("lut3d=interp=" + interpolation + ":file='" + file + "'", List.of(in))
          .into(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static float[] values() {
    float[] values = new float[3 * SIZE * SIZE * SIZE];
    for (int i = 0; i < values.length; i++) {
      int point = i / 3;
      int[] at = {point % SIZE, point / SIZE % SIZE, point / (SIZE * SIZE)};
      double mix = (6 * at[i % 3] + 2 * at[(i + 1) % 3] + at[(i + 2) % 3]) / (9.0 * (SIZE - 1));
      values[i] = (float) (mix * mix * (3 - 2 * mix));
    }
    return values;
  }
}
