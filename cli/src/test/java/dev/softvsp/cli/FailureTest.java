package dev.softvsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailureTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "covnert a b, 2, did you mean convert?",
    "hist a, 2, did you mean histogram?",
    "help convert, 2, did you mean --help?",
    "--verison, 2, did you mean --version?",
    "convert a b -hflip, 2, did you mean --hflip?",
    "convert a b --deint 2d, 2, did you mean --deinterlace?",
    "convert a b --stride 64, 2, did you mean --in-stride?",
    "convert a b -s 2x2, 2, did you mean --in-size or --size?",
    "histogram a -pix_fmt nv12, 2, did you mean --in-format?",
    "convert --szie=2x2, 2, did you mean --size?",
    "convert -- a b --raw, 2, flags go before --",
    "convert -i a b, 2, name the files without a flag",
    "convert -a.raw b, 2, write ./-a.raw",
    "convert a b --matrix 709, 2, did you mean bt709?",
    "convert a b --container pgn, 2, did you mean png?",
    "histogram a --in-format VSHP, 2, did you mean VSPH?",
    "convert a b.png --format NV12, 2, the flag is --in-format",
    "convert  b, 2, name is empty",
    "convert a, 2, OUT",
    "convert a b c, 2, unexpected argument c",
    "convert a b --szie 2x2, 2, did you mean --size?",
    "convert a b --size 0x2, 2, 1 to 65536",
    "convert a b --in-size 2x, 2, expected WxH",
    "convert a b --crop 2x2+1, 2, WxH+X+Y",
    "convert a b --rotate 45, 2, '90, 180, 270'",
    "convert a b --filter bilnear, 2, did you mean bilinear?",
    "convert a b --threads 0, 2, 1 or more",
    "convert a b --fps 0, 2, 30000/1001",
    "convert a b --format YUVY420, 2, did you mean",
    "convert a b --in-format NV12, 2, need --in-size WxH",
    "convert a b --in-size 4x4, 2, need --in-format F",
    "convert a b --in-size 4x4 --in-format RGB --in-stride 11, 2, from 12",
    "convert a.png b --in-size 4x4, 2, states its own size",
    "convert - - --format NV12, 2, 'use --format I420, or add --raw'",
    "convert absent.y4m b, 1, absent.y4m: no such file",
    "convert @absent%04d.png b, 1, no file matches",
    "convert . b, 1, is a folder",
    "convert - -, 1, 'starts with \"junk\"; raw frames need --in-format F --in-size WxH'",
    "convert - - --in-format NV12 --in-size 4x4, 1, 'takes 24 bytes, but there are only 4'",
    "convert - - --in-format GREY --in-size 2x2 --crop 2x2+1+0, 1, does not fit",
    "convert - - --in-format GREY --in-size 2x2 --size 60000x60000, 1, the limit"
  })
  void saysWhatIsWrongInALineOrTwo(String line, int status, String cause) {
    Run run = Run.piping("junk", line);
    assertThat(run.err()).startsWith("softvsp: ").contains(cause).doesNotContain("Exception");
    assertThat(run.err().lines()).hasSizeBetween(1, 2);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aRefusalComesWithoutTheNotesThatLedUpToIt() {
    assertThat(
            Run.piping(
                    "a",
                    "convert - - --in-format SBGGR16 --in-size 2x2 --container ppm --format RGB24")
                .err())
        .hasLineCount(1);
  }
}
