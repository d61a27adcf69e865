package dev.softvsp.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ReadAheadTest {
  @Test
  void everyByteComesInOrderAcrossTheEndOfTheRing() throws IOException {
    byte[] bytes = new byte[2 * ReadAhead.CAPACITY + 12_345];
    new Random(1).nextBytes(bytes);
    try (InputStream in = ReadAhead.start(new ByteArrayInputStream(bytes))) {
      assertThat(Arrays.mismatch(in.readAllBytes(), bytes)).isEqualTo(-1);
      assertThat(in.read()).isEqualTo(-1);
    }
  }

  @Test
  void aFailureComesAfterTheBytesBeforeIt() throws IOException {

    InputStream source =
        new SequenceInputStream(new ByteArrayInputStream(new byte[] {1, 2}), new BrokenStream());
    try (InputStream in = ReadAhead.start(source)) {
      assertThat(in.readNBytes(2)).containsExactly(1, 2);
      assertThatThrownBy(in::read).hasMessage("unplugged");
    }
  }

  @Test
  void aLiveSourceIsNotHeldBack() throws IOException {
    try (var camera = new PipedOutputStream()) {
      InputStream in = ReadAhead.start(new PipedInputStream(camera));
      camera.write(7);
      camera.flush();
      assertThat(in.read()).isEqualTo(7);
    }
  }

  private static final class BrokenStream extends InputStream {
    @Override
    public int read() throws IOException {
      throw new IOException("unplugged");
    }
  }
}
