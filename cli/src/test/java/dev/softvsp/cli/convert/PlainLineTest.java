package dev.softvsp.cli.convert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.cli.terminal.Terminal;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** The short cut must read a command line exactly as picocli does, or leave it alone. */
class PlainLineTest {
  private final Terminal terminal =
      Terminal.of(
          InputStream.nullInputStream(),
          OutputStream.nullOutputStream(),
          OutputStream.nullOutputStream());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b",
        "- - --raw -q",
        "--in-format nv12 a --in-size 64x48 b --start 3 --frames 5 --quiet",
        "a b --crop 8x6+1+2 --size 32x --filter Bilinear --format drm:RGB888",
        "a b --rotate 270 --hflip --hardware --threads 77 --matrix bt709",
        "a b --vflip --range full --size 8x8 --size x16"
      })
  void agreesWithPicocli(String line) {
    ConvertCommand expected = new ConvertCommand(terminal);
    new CommandLine(expected).setOverwrittenOptionsAllowed(true).parseArgs(line.split(" "));
    assertThat(PlainLine.parse(List.of(line.split(" ")), terminal))
        .usingRecursiveComparison()
        .ignoringFields("terminal")
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a",
        "a b c",
        "a b --help",
        "a b --sharpen 3",
        "a b --size",
        "a b --size --raw",
        "a b --size 0x0",
        "a b --size=8x8",
        "a b --format nothing",
        "-- a b"
      })
  void leavesTheRestToPicocli(String line) {
    assertThat(PlainLine.parse(List.of(line.split(" ")), terminal)).isNull();
  }

  /** A flag that joins the short cut later is compared too. */
  @Test
  void agreesOnEveryFlagThatItTakes() {
    List<String> values =
        List.of("", "3", "90", "8x6", "8x6+1+2", "nv12", "nearest", "bt709", "full", "-1");
    int taken = 0;
    for (String flag :
        new CommandLine(new ConvertCommand(terminal)).getCommandSpec().optionsMap().keySet()) {
      for (String value : values) {
        String line = "@a " + flag + " " + value + (value.isEmpty() ? "" : " ") + "b%s";
        if (PlainLine.parse(List.of(line.split(" ")), terminal) != null) {
          agreesWithPicocli(line);
          taken++;
        }
      }
    }
    assertThat(taken).isGreaterThan(15);
  }
}
