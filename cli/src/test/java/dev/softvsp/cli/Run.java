package dev.softvsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.cli.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command in this JVM. Its streams are text with a character for each byte. */
record Run(int status, String out, String err) {
  static Run of(String line) {
    return piping("", line);
  }

  static Run piping(String input, String line, Path... files) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.ISO_8859_1));
    int status = Main.run(Terminal.of(in, out, err), arguments(line, files));
    return new Run(
        status, out.toString(StandardCharsets.ISO_8859_1), err.toString(StandardCharsets.UTF_8));
  }

  /** Splits a command line, and replaces each question mark by the next file. */
  static String[] arguments(String line, Path... files) {
    Iterator<Path> next = List.of(files).iterator();
    return Stream.of(line.split(" "))
        .map(word -> word.equals("?") ? next.next().toString() : word)
        .toArray(String[]::new);
  }

  static String text(int... bytes) {
    return new String(bytes, 0, bytes.length);
  }

  int[] bytes() {
    assertThat(status).as(err).isZero();
    return out.chars().toArray();
  }
}
