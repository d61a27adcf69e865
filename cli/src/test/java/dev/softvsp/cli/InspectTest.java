package dev.softvsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.frame.PixelFormat;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InspectTest {
  @Test
  void infoDescribesY4m() {
    String file = "YUV4MPEG2 W1 H1 F30000:1001 Ib C420mpeg2\nFRAME\nabcFRAME\ndefFRAME\ng";
    assertThat(Run.piping(file, "info -").out().replaceAll(" +", " "))
        .contains("Size 1x1", "Format I420", "Frames 2", "29.970", "bottom field first")
        .contains("Range limited (assumed)", "Chroma left", "1 bytes are left over");
  }

  @Test
  void infoListsWhatADumpCouldBe(@TempDir Path folder) throws IOException {
    Path dump = Files.write(folder.resolve("dump"), new byte[1920 * 1088 * 3 / 2]);
    assertThat(Run.piping("", "info ?", dump).out())
        .contains("3133440 bytes", "--in-format NV12 --in-size 1920x1080 --in-padded-height 1088");
    assertThat(Run.piping("", "info ? --in-format GREY --in-size 1920x544", dump).out())
        .containsPattern("Frames +3");
    assertThat(Run.piping("", "convert ? -", dump).err()).contains("--in-format F --in-size WxH");
  }

  @Test
  void formatsHasARowForEach() {
    String table = Run.of("formats").out();
    for (PixelFormat format : PixelFormat.values()) {
      assertThat(table).contains("\n" + format + " ");
    }
    assertThat(Run.of("formats drm:RGB888").out()).hasLineCount(2).contains("B G R");
    assertThat(Run.of("formats NV12 FDP_YUY2").err()).contains("unknown format FDP_YUY2");
  }

  @ParameterizedTest
  @CsvSource({
    "--help, formats",
    "convert --help, frame-%04d.jpg",
    "info -h, --in-stride",
    "--version, SoftVSP"
  })
  void helpGoesToStandardOutput(String line, String expected) {
    Run run = Run.of(line);
    assertThat(run.out()).contains(expected);
    assertThat(run.status()).isZero();
  }

  @Test
  void everyFlagIsInTheDocs() throws IOException {
    StringBuilder docs = new StringBuilder();
    try (DirectoryStream<Path> pages = Files.newDirectoryStream(Path.of("../docs"), "*.md")) {
      for (Path page : pages) {
        docs.append(Files.readString(page));
      }
    }
    for (String command : Main.COMMANDS) {
      List<String> flags =
          Pattern.compile("--[a-z][a-z-]+")
              .matcher(Run.of(command + " --help").out())
              .results()
              .map(MatchResult::group)
              .toList();
      assertThat(docs).as(command).contains(flags);
    }
  }
}
