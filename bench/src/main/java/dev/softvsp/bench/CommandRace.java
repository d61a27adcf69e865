package dev.softvsp.bench;

import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times the whole softvsp command beside ffmpeg, as both turn piped 1080p NV12 into 720p BGRA. */
final class CommandRace {
  private static final List<String> OURS =
      command(
          System.getProperty("softvsp.command", "softvsp"),
          "convert - - --quiet --in-format NV12 --in-size 1920x1080 --size 1280x720 --format BGRA"
              + " --raw");
  private static final List<String> FFMPEG =
      command(
          "ffmpeg",
          "-v error -f rawvideo -pix_fmt nv12 -s 1920x1080 -i -"
              + " -vf scale=1280:720:in_color_matrix=bt709 -pix_fmt bgra -f rawvideo -");

  /** Each has its default filter, which for ffmpeg is bicubic, with fewer taps than ours. */
  private static final Difference TOLERANCE = new Difference(48, 3);

  private static final int MOST_MEBIBYTES = 256;
  private static final double FLAT = 1.1;

  private final Settings settings;
  private final byte[] frame;
  private final Table table =
      new Table("The command", "1080p NV12 to 720p BGRA", "softvsp", "ffmpeg", "Ratio", "Target");

  private record Run(double milliseconds, double mebibytes) {}

  private CommandRace(Settings settings) {
    this.settings = settings;
    frame = settings.content().render(FrameLayout.of(PixelFormat.NV12, 1920, 1080));
  }

  static boolean print(Settings settings) throws IOException, InterruptedException {
    var race = new CommandRace(settings);
    // This also builds the command, if it needs that, before anything is timed.
    Difference.between(PixelFormat.BGRA, race.picture(OURS), race.picture(FFMPEG))
        .requireWithin(TOLERANCE, "the command's picture differs from ffmpeg's");
    boolean quick = settings.harness() == Harness.QUICK;
    race.time("Wall time, 1 frame", 1, quick ? 5 : 15, 3);
    race.time("Wall time, 600 frames", 600, quick ? 1 : 3, 1.25);
    race.memory();
    return race.table.end(
        """
        Both commands have their default filter and threads, read a pipe that this JVM fills, and write
        to the null device. Times are medians of alternating runs. Memory is the peak resident set when
        the last frame has been sent; flat means within a tenth. The tolerance is %s.
        """
            .formatted(TOLERANCE));
  }

  private void time(String name, int frames, int runs, double target)
      throws IOException, InterruptedException {
    if (!settings.wants(name)) {
      return;
    }
    double[] ours = new double[runs];
    double[] theirs = new double[runs];
    for (int run = 0; run < runs; run++) {
      ours[run] = run(OURS, frames, Redirect.DISCARD).milliseconds();
      theirs[run] = run(FFMPEG, frames, Redirect.DISCARD).milliseconds();
    }
    var ratio = Rounds.Spread.of(IntStream.range(0, runs).mapToDouble(i -> ours[i] / theirs[i]));
    table.row(
        name,
        Table.milliseconds(Rounds.Spread.of(Arrays.stream(ours)).median()),
        Table.milliseconds(Rounds.Spread.of(Arrays.stream(theirs)).median()),
        ratio,
        Table.verdict(target, ratio.median() <= target));
  }

  private void memory() throws IOException, InterruptedException {
    if (!settings.wants("Peak memory")) {
      return;
    }
    double brief = run(OURS, 60, Redirect.DISCARD).mebibytes();
    table.row(
        "Peak memory, 60 frames",
        Table.format("%.0f MiB", brief),
        "",
        "",
        Table.verdict(MOST_MEBIBYTES + " MiB", brief < MOST_MEBIBYTES));
    double lasting = run(OURS, 6000, Redirect.DISCARD).mebibytes();
    table.row(
        "Peak memory, 6,000 frames",
        Table.format("%.0f MiB", lasting),
        "",
        Table.format("%.2f of 60 frames'", lasting / brief),
        Table.verdict(
            MOST_MEBIBYTES + " MiB and flat", lasting < MOST_MEBIBYTES && lasting <= FLAT * brief));
  }

  private byte[] picture(List<String> command) throws IOException, InterruptedException {
    Path file = Files.createTempFile("softvsp-bench", ".raw");
    try {
      run(command, 1, Redirect.to(file.toFile()));
      return Files.readAllBytes(file);
    } finally {
      Files.delete(file);
    }
  }

  private Run run(List<String> command, int frames, Redirect output)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command).redirectOutput(output).redirectError(Redirect.INHERIT).start();
    double mebibytes;
    try (OutputStream pipe = process.getOutputStream()) {
      for (int sent = 0; sent < frames; sent++) {
        pipe.write(frame);
      }
      pipe.flush();
      mebibytes = peakMebibytes(process);
    }
    Jvm.requireSuccess(process, command);
    return new Run((System.nanoTime() - start) / 1e6, mebibytes);
  }

  private static double peakMebibytes(Process process) throws IOException {
    return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
        .filter(line -> line.startsWith("VmHWM:"))
        .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
        .findFirst()
        .orElse(Double.NaN);
  }

  private static List<String> command(String program, String arguments) {
    return Stream.concat(Stream.of(program), Arrays.stream(arguments.split(" "))).toList();
  }
}
