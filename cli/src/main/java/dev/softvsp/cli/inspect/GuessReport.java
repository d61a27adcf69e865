package dev.softvsp.cli.inspect;

import dev.softvsp.cli.input.FileNames;
import dev.softvsp.cli.terminal.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Prints what a file with no header could be. It never picks one silently. */
final class GuessReport {
  private GuessReport() {}

  static void print(String name, PrintWriter out) throws IOException {
    Path file = Path.of(name);
    List<RawCandidates.Fit> videos =
        RawCandidates.fitting(String.valueOf(file.getFileName()), Files.size(file));
    List<SensorMatch> sensors = SensorCandidates.fitting(file);
    if (videos.isEmpty() && sensors.isEmpty()) {
      sensors = SensorCandidates.cutOff(file);
    }
    if (videos.isEmpty() && sensors.isEmpty()) {
      out.println(
          "\n"
              + "No common size fits. Give --in-format and --in-size, and --in-stride if rows are"
              + " padded.");
    } else if (videos.isEmpty()
        || (!sensors.isEmpty() && leads(sensors.getFirst(), videos, file))) {
      printSensors(sensors, name, out);
      printVideos("If it is not from a Pi, these common forms also fit it:", videos, name, out);
    } else {
      printVideos(
          "The length alone does not settle what it is. These common forms fit it:",
          videos,
          name,
          out);
      printSensors(sensors, name, out);
    }
  }

  /**
   * Returns whether sensor modes are listed before video formats. They are, unless the content
   * looks like video, or is inconclusive and video fits in as few frames.
   */
  private static boolean leads(SensorMatch sensor, List<RawCandidates.Fit> videos, Path file)
      throws IOException {
    if (sensor.isUnlikeVideo()) {
      return true;
    }
    return !ByteSurvey.looksLikeVideo(file)
        && (sensor.hasMildNoise() || sensor.frames() < videos.getFirst().frames());
  }

  private static void printVideos(
      String heading, List<RawCandidates.Fit> videos, String name, PrintWriter out) {
    if (videos.isEmpty()) {
      return;
    }
    out.println("\n" + heading);
    videos.forEach(video -> out.println("  " + video.line()));
    out.println(
        Terminal.printable(
            "Add one to: softvsp convert " + FileNames.shellWord(name) + " out.png"));
    out.println("A slanted picture has the wrong width or stride; a green band, the wrong height.");
  }

  private static void printSensors(List<SensorMatch> sensors, String name, PrintWriter out) {
    if (sensors.isEmpty()) {
      return;
    }
    out.println("\nThese Raspberry Pi sensor modes fit it, likeliest first by its content:");
    for (SensorMatch sensor : sensors) {
      out.println("  " + sensor.summary());
      out.println("    " + Terminal.printable(sensor.command(name)));
    }
    out.println(
        "If red and blue come out exchanged, change BGGR to RGGB within the format's name, or GBRG"
            + " to GRBG.");
    out.println(
        "For the Pi's own colours, add --tuning and the camera's tuning file; for a dim frame,"
            + " --exposure auto.");
  }
}
