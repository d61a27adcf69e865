package dev.softvsp.bench.command;

import dev.softvsp.bench.cases.Settings;
import dev.softvsp.bench.harness.Harness;
import dev.softvsp.bench.harness.Jvms;
import dev.softvsp.bench.harness.MarkdownTable;
import dev.softvsp.bench.harness.Rounds;
import dev.softvsp.bench.pictures.Difference;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times the whole softvsp command beside other commands that do the same. */
public final class CommandTiming {
  private static final String SOFTVSP = System.getProperty("softvsp.command", "softvsp");
  private static final List<String> OURS =
      command(
          SOFTVSP,
          "convert - - --quiet --in-format NV12 --in-size 1920x1080 --size 1280x720 --format BGRA"
              + " --raw");
  private static final List<String> FFMPEG =
      command(
          "ffmpeg",
          "-v error -f rawvideo -pix_fmt nv12 -s 1920x1080 -i -"
              + " -vf scale=1280:720:in_color_matrix=bt709 -pix_fmt bgra -f rawvideo -");

  /**
   * Each command uses its default scaling filter, which for ffmpeg is bicubic, with fewer taps than
   * ours.
   */
  private static final Difference TOLERANCE = new Difference(48, 3);

  private static final int MAX_MEBIBYTES = 256;
  private static final double MAX_MEMORY_GROWTH = 1.1;

  private final Settings settings;
  private final byte[] frame;
  private final MarkdownTable table =
      new MarkdownTable("The command", "Work", "softvsp", "Peer", "Ratio", "Target");

  private record Run(double milliseconds, double mebibytes) {}

  private CommandTiming(Settings settings) {
    this.settings = settings;
    frame = settings.content().render(FrameLayout.of(PixelFormat.NV12, 1920, 1080));
  }

  public static boolean print(Settings settings) throws IOException, InterruptedException {
    var timing = new CommandTiming(settings);
    // This also builds the command, if it needs that, before anything is timed.
    Difference.between(PixelFormat.BGRA, timing.picture(OURS), timing.picture(FFMPEG))
        .requireWithin(TOLERANCE, "the command's picture differs from ffmpeg's");
    boolean quick = settings.harness() == Harness.QUICK;
    timing.time("NV12 to 720p BGRA, 1 frame", OURS, FFMPEG, 1, quick ? 5 : 15, 2.5);
    timing.time("NV12 to 720p BGRA, 600 frames", OURS, FFMPEG, 600, quick ? 1 : 3, 1);
    try (var files = new CommandFiles(settings.content())) {
      timing.timeVideo(files, quick ? 3 : 7);
      timing.timeRaw(files, quick ? 3 : 7);
    }

    timing.memory();
    return timing.table.end(
        """
              Commands have their default threads. NV12 is 1080p, comes from a pipe that this JVM fills, and
        is scaled by each side's default filter, to within %s. Video goes to the null device. Y4M is
        scaled by Lanczos on both sides. dcraw_emu develops the DNG that softvsp makes of the frame.
        Times are medians of alternating runs. Memory is the peak resident set when the last frame
        has been sent; flat means within a tenth.
        """
            .formatted(TOLERANCE));
  }

  private void timeVideo(CommandFiles files, int runs) throws IOException, InterruptedException {
    String name = "Y4M to 720p, 100 frames";
    if (settings.wants(name)) {
      Path clip = files.y4m(100);
      List<String> ours = command(SOFTVSP, "convert ? - --quiet --size 1280x720", clip);
      List<String> peer =
          command(
              "ffmpeg", "-v error -i ? -vf scale=1280:720:flags=lanczos -f yuv4mpegpipe -", clip);
      time(name, ours, peer, 0, runs, 1.5);
    }
  }

  private void timeRaw(CommandFiles files, int runs) throws IOException, InterruptedException {
    String name = "12-megapixel PiSP to PPM";
    if (settings.wants(name)) {
      Path raw = files.pisp();
      Path dng = raw.resolveSibling("frame.dng");
      String convert = "convert ? ? --quiet " + CommandFiles.PISP_FLAGS;
      run(command(SOFTVSP, convert, raw, dng), 0, Redirect.DISCARD);
      List<String> ours = command(SOFTVSP, convert, raw, raw.resolveSibling("frame.ppm"));
      time(name, ours, command("dcraw_emu", "-w ?", dng), 0, runs, 0.9);
    }
  }

  private void time(
      String name, List<String> command, List<String> peer, int frames, int runs, double target)
      throws IOException, InterruptedException {

    if (!settings.wants(name)) {
      return;
    }
    double[] ours = new double[runs];
    double[] theirs = new double[runs];
    for (int run = 0; run < runs; run++) {
      ours[run] = run(command, frames, Redirect.DISCARD).milliseconds();
      theirs[run] = run(peer, frames, Redirect.DISCARD).milliseconds();
    }
    var ratio = Rounds.Spread.of(IntStream.range(0, runs).mapToDouble(i -> ours[i] / theirs[i]));
    table.row(
        name,
        MarkdownTable.milliseconds(Rounds.Spread.of(Arrays.stream(ours)).median()),
        peer.getFirst()
            + " "
            + MarkdownTable.milliseconds(Rounds.Spread.of(Arrays.stream(theirs)).median()),
        ratio,
        MarkdownTable.verdict(target, ratio.median() <= target));
  }

  private void memory() throws IOException, InterruptedException {
    if (!settings.wants("Peak memory")) {
      return;
    }
    double brief = run(OURS, 60, Redirect.DISCARD).mebibytes();
    table.row(
        "Peak memory, 60 frames",
        MarkdownTable.format("%.0f MiB", brief),
        "",
        "",
        MarkdownTable.verdict(MAX_MEBIBYTES + " MiB", brief < MAX_MEBIBYTES));
    double lasting = run(OURS, 6000, Redirect.DISCARD).mebibytes();
    table.row(
        "Peak memory, 6,000 frames",
        MarkdownTable.format("%.0f MiB", lasting),
        "",
        MarkdownTable.format("%.2f of 60 frames'", lasting / brief),
        MarkdownTable.verdict(
            MAX_MEBIBYTES + " MiB and flat",
            lasting < MAX_MEBIBYTES && lasting <= MAX_MEMORY_GROWTH * brief));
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
      mebibytes = frames == 0 ? Double.NaN : peakMebibytes(process);
    }
    Jvms.requireSuccess(process, command);
    return new Run((System.nanoTime() - start) / 1e6, mebibytes);
  }

  private static double peakMebibytes(Process process) throws IOException {
    return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
        .filter(line -> line.startsWith("VmHWM:"))
        .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** Each {@code ?} among the arguments stands for the next file. */
  private static List<String> command(String program, String arguments, Path... files) {
    Iterator<Path> next = List.of(files).iterator();
    Stream<String> words =
        Arrays.stream(arguments.split(" "))
            .map(word -> word.equals("?") ? next.next().toString() : word);
    return Stream.concat(Stream.of(program), words).toList();
  }
}
