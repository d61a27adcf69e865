package dev.softvsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.cli.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs in which writing overlaps the work on later frames. */
class LongRunTest {
  private static final String COPY = "convert - - --raw --in-format GREY --in-size 8x8 --threads 2";
  private static final int FRAME_BYTES = 64;

  @Test
  void framesArriveWholeAndInOrder() {
    byte[] frames = new byte[500 * FRAME_BYTES];
    new Random(1).nextBytes(frames);
    String text = new String(frames, StandardCharsets.ISO_8859_1);
    assertThat(Run.piping(text, COPY)).isEqualTo(new Run(0, text, ""));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 5, 9})
  void aFailedWriteIsReportedWhicheverFrameItIs(int frame) {
    OutputStream filling =
        new OutputStream() {
          private int room = frame * FRAME_BYTES;

          @Override
          public void write(int value) throws IOException {
            if (room-- <= 0) {
              throw new IOException("no room");
            }
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        Terminal.of(new ByteArrayInputStream(new byte[10 * FRAME_BYTES]), filling, err);
    assertThat(Main.run(terminal, Run.arguments(COPY))).isEqualTo(1);
    assertThat(err.toString(StandardCharsets.UTF_8))
        .contains("standard output", "no room")
        .hasLineCount(1);
  }

  @Test
  void theAotTrainingCommandsAllWork(@TempDir Path folder) throws IOException {
    assertThat(AotTraining.run(folder, OutputStream.nullOutputStream())).isZero();
  }
}
