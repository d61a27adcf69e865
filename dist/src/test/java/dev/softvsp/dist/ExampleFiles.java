package dev.softvsp.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.cli.InProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Makes the files that the documents' examples expect a reader to have. */
final class ExampleFiles {
  static final Path CLIP = Page.ROOT.resolve("examples/sunset.y4m");
  private static final String TUNING = "{\"rpi.black_level\": {\"black_level\": 4096}}";
  private static final String CUBE =
      "LUT_3D_SIZE 2\n0 0 0\n1 0 0\n0 1 0\n1 1 0\n0 0 1\n1 0 1\n0 1 1\n1 1 1\n";

  private ExampleFiles() {}

  /** Replaces the contents of the working directory, which the pom sets aside for this. */
  static void make() throws IOException {
    Path here = Path.of("").toAbsolutePath();
    assertThat(here).as("the working directory").hasFileName("example-files");
    try (Stream<Path> files = Files.walk(here).skip(1)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
    copyExamples();
    for (String name : List.of("clip.y4m", "in.y4m")) {
      Files.copy(CLIP, Path.of(name));
    }
    for (String name : List.of("tape.y4m", "dvd.y4m")) {
      String frames = ("FRAME\n" + "\0".repeat(96 * 96 * 3 / 2)).repeat(5);
      Files.writeString(Path.of(name), "YUV4MPEG2 W96 H96 F30:1 It C420mpeg2\n" + frames);
    }
    InProcess.succeed(new byte[0], "convert", "clip.y4m", "logo.png", "--size", "64x32");
    Files.writeString(Path.of("film.cube"), CUBE);
    Files.writeString(Path.of("imx708.json"), TUNING);
    // What "exec --record jobs" leaves; any job will do.
    Files.createDirectory(Path.of("jobs"));
    String layers = Files.readString(Path.of("examples/jobs/layers.json"));
    Files.writeString(Path.of("jobs/job-0001.json"), layers.replace("../", "../examples/"));
    zeros("dump.raw", 2304 * 1296);
    zeros("frame.nv12", 64 * 48 * 3 / 2);
  }

  private static void copyExamples() throws IOException {
    try (Stream<Path> files = Files.walk(Page.ROOT.resolve("examples"))) {
      for (Path file : files.toList()) {
        Files.copy(file, Page.ROOT.relativize(file));
      }
    }
  }

  private static void zeros(String name, int length) throws IOException {
    Files.write(Path.of(name), new byte[length]);
  }
}
