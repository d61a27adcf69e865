package dev.softvsp.cli;

import dev.softvsp.cli.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/**
 * Runs typical commands on generated files, so that the JVM can record the classes they load, and
 * profiles of the code that they run, in its AOT cache. Every run loads the whole cache, so the
 * image codecs, being large, are left out.
 */
final class AotTraining {
  /** Set by the launcher, to a folder for scratch files. */
  static final String PROPERTY = "softvsp.rehearse";

  private static final int FRAME_BYTES = 1920 * 360 * 3 / 2;
  private static final String RAW = " --in-format NV12 --in-size 1920x360";

  private static final List<String> COMMANDS =
      List.of(
          "convert @in.raw @out.raw --size 1280x240 --format BGRA" + RAW,
          "convert @in.raw @out.raw --size 1280x240 --format bgra --filter bilinear" + RAW,
          "convert @in.raw @out.y4m --crop 128x8+2+2 --rotate=90 --sharpen 4 --explain" + RAW,
          "convert @out.y4m - --size 80x5",
          "convert @in.raw - --deinterlace adaptive --field-order top" + RAW,
          "convert @in.raw @out.ppm --in-format BGGR_PISP_COMP1 --in-size 1920x360",
          "convert @in.raw @out.ppm --in-format SBGGR10P --in-size 1280x360",
          "histogram @out.y4m",
          "info @out.y4m",
          "convert - @out.raw --size 1280x240 --format BGRA" + RAW);

  private AotTraining() {}

  /** Returns the first status that is not 0. */
  static int run(Path folder, OutputStream log) throws IOException {
    byte[] noise = new byte[8 * FRAME_BYTES];
    new Random(0).nextBytes(noise);
    Files.write(folder.resolve("in.raw"), noise);
    for (String command : COMMANDS) {
      String[] args = command.split(" ", -1);
      for (int i = 0; i < args.length; i++) {
        args[i] = args[i].startsWith("@") ? folder + "/" + args[i].substring(1) : args[i];
      }
      OutputStream nowhere = OutputStream.nullOutputStream();
      int status = Main.run(Terminal.of(new ByteArrayInputStream(noise), nowhere, log), args);
      if (status != 0) {
        return status;
      }
    }

    return 0;
  }
}
