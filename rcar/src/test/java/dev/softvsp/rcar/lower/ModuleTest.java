package dev.softvsp.rcar.lower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.softvsp.rcar.check.Refusal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModuleTest {
  private static final String SAME_SIZE = "x_ratio=4096 y_ratio=4096 ";

  /** Four equal lines of these pixels. */
  private static JobFixture columns(String hex) {
    return JobFixture.of(JobFixture.bytes(hex).length / 4, 4, hex.repeat(4));
  }

  private static String greys(String levels) {
    return levels.replaceAll("(\\w\\w) ?", "$1$1$1$1");
  }

  @ParameterizedTest
  @CsvSource({
    "amd=0 x_ratio=2048, 00 20 40 60 80 a0 c0",
    "amd=1 x_ratio=2048, 00 10 30 50 70 90 b0 c0",
    "amd=0 x_ratio=6144, 00 60 c0",
    "amd=1 x_ratio=6144, 00 60",
    "amd=1 x_ratio=2048 complement=COMPLEMENT_NN, 00 00 40 40 80 80 c0 c0"
  })
  void scalerSizesAndPhases(String settings, String levels) {
    int count = JobFixture.bytes(levels).length;
    String uds = SAME_SIZE + "alpha=ALPHA_ON ";
    columns(greys("00 40 80 c0"))
        .through("uds", uds + settings)
        .size(count, 1)
        .assertOutput(greys(levels));
    JobFixture.of(4, 4, "00".repeat(16) + "40".repeat(16) + "80".repeat(16) + "c0".repeat(16))
        .through("uds", uds + settings.replace("x_", "y_"))
        .size(1, count)
        .assertOutput(greys(levels));
  }

  @Test
  void multiTapAveragesWhatOtherFiltersWouldSkip() {
    byte[] out =
        columns(greys("00 ff ".repeat(16)))
            .through("uds", "x_ratio=16384 y_ratio=4096 complement=COMPLEMENT_BC")
            .size(8, 1)
            .run()
            .content("out");
    assertThat(out[4 * 4 + 1] & 255).isCloseTo(128, within(4));
  }

  @ParameterizedTest
  @CsvSource({"alpha=0 clip=1, 01 01 01 01", "alpha=1, 10 11 1f 20", "alpha=1 clip=1, 01 02 02 03"})
  void scalerAlpha(String settings, String alphas) {
    columns("10000000 11000000 1f000000 20000000")
        .through("uds", SAME_SIZE + "athres0=0x10 athres1=0x20 anum0=1 anum1=2 anum2=3 " + settings)
        .size(4, 1)
        .assertOutput(alphas.replace(" ", "000000") + "000000");
  }

  @Test
  void aHugeEnlargementCanBeClipped() {
    JobFixture.of(8190, 4, "ff010203".repeat(4 * 8190))
        .through("uds", "x_ratio=256 y_ratio=256 anum0=9")
        .set("dl_par", "tbl_num=1024")
        .size(1, 1)
        .assertOutput("09010203");
  }

  @Test
  void lutEntriesGoByAddressAndMissingOnesChangeNothing() {
    JobFixture job =
        JobFixture.row("ff010203 ff030109")
            .through("lut", "fxa=0x44")
            .table("ctrl_par.lut.lut", 0x700C, 0xC1C2C3, 0x7004, 0xFFA1A2A3, 0x7400, 0, 0x7009, 0);
    job.assertOutput("44a102c3 44c1a209");
    assertThat(job.warnings()).singleElement().asString().contains("2 of 4 entries", "0x7400");
  }

  @Test
  void plainCluEntriesNameTheirPoint() {
    JobFixture.row("ff102030 ff182030 ff405060")
        .through("clu", "mode=CLU_MODE_3D fxa=0x44")
        .table("ctrl_par.clu.clu", 0x7400, 0x010203, 0x7404, 0xA0B0C0)
        .assertOutput("44a0b0c0 44606878 44405060");
  }

  @Test
  void automaticCluEntriesRunAlongTheFirstAxisFirst() {
    int[] words = IntStream.range(0, 4913).flatMap(i -> IntStream.of(0x7404, i)).toArray();
    JobFixture.row("ff100000 ff001000 ff000010")
        .through("clu", "mode=CLU_MODE_3D_AUTO")
        .table("ctrl_par.clu.clu", words)
        .assertOutput("00000001 00000011 00000121");
  }

  @Test
  void twoDimensionalCluGivesLumaFromCrAndY() {
    JobFixture job =
        JobFixture.of(2, 1, "003310 403320")
            .source("format=IN_YUV444_INTERLEAVED")
            .output("YUV444_INTERLEAVED", 6);
    job.through("clu", "mode=CLU_MODE_2D_AUTO")
        .table("ctrl_par.clu.clu", 0x7404, 0, 0x7404, 0x9900)
        .assertOutput("993310 403320");
    job.through("clu", "mode=CLU_MODE_2D")
        .table("ctrl_par.clu.clu", 0x7400, 0x020400, 0x7404, 0x7700)
        .assertOutput("003310 773320");
  }

  @Test
  void hsvLiesBetweenHstAndHsi() {
    // The table maps hue 0 (red) to 128 (cyan).
    JobFixture.row("ffff0000")
        .through("hst", "connect=LUT_USE")
        .module("lut", "connect=HSI_USE")
        .table("ctrl_par.lut.lut", 0x7000, 0x800000)
        .module("hsi", "fxa=0x33")
        .assertOutput("3300ffff");
  }

  private static byte[] superResolved(String settings) {
    return JobFixture.withoutSource(16, 16)
        .add(16, 16, lowContrastNoise(16 * 16 * 4))
        .source("pwd=LAYER_PARENT")
        .through("sru", settings)
        .run()
        .content("out");
  }

  private static byte[] lowContrastNoise(int length) {
    byte[] bytes = JobFixture.noise(length, 2);
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) (64 + (bytes[i] & 63));
    }
    return bytes;
  }

  @ParameterizedTest
  @CsvSource({"SRU_RCR, 1", "SRU_GY, 2", "SRU_BCB, 3"})
  void superResolutionTouchesTheChosenComponent(String param, int byteOffset) {
    byte[] in = lowContrastNoise(1024);
    byte[] out = superResolved("enscl=5 param=" + param);
    assertThat(IntStream.range(0, 1024).filter(i -> in[i] != out[i]).map(i -> i % 4).distinct())
        .containsExactlyInAnyOrder(0, byteOffset);
  }

  @Test
  void eachSuperResolutionLevelDiffers() {
    assertThat(IntStream.range(0, 6).mapToObj(n -> superResolved("param=14 enscl=" + n)))
        .map(ByteBuffer::wrap)
        .doesNotHaveDuplicates();
  }

  @Test
  void superResolutionDoubles() {
    columns("ff102030".repeat(4))
        .through("sru", "mode=SRU_MODE2 param=14 fxa=0x12")
        .size(8, 8)
        .assertOutput("12102030".repeat(64));
  }

  private static JobFixture sharpened(String settings) {
    return JobFixture.withoutSource(16, 16)
        .add(16, 16, lowContrastNoise(16 * 16 * 3))
        .source("pwd=LAYER_PARENT format=IN_YUV444_INTERLEAVED")
        .through("shp", settings)
        .output("YUV444_INTERLEAVED", 768);
  }

  @Test
  void eachSharpnessMemberHasItsOwnEffect() {
    List<byte[]> results = new ArrayList<>(List.of(lowContrastNoise(768)));
    for (String band : List.of("0", "10", "11", "20", "21")) {
      for (String rest : List.of("=255 mode=0", "=2 mode=0", "=255 mode=SHP_UNSHARP")) {
        results.add(sharpened("gain" + band + "=64 limit" + band + rest).run().content("out"));
      }
    }
    assertThat(results).map(ByteBuffer::wrap).doesNotHaveDuplicates();
  }

  @Test
  void sharpnessGivesItsFixedAlpha() {
    byte[] out =
        sharpened("fxa=0x21")
            .size(1, 1)
            .output("PRGB8888", 4)
            .destination("csc=1")
            .run()
            .content("out");
    assertThat(out[0]).isEqualTo((byte) 0x21);
  }

  private static int[] multiTap(int[] levels, int ratio, int outputs) {
    byte[] pixels = new byte[4 * 4 * levels.length];
    IntStream.range(0, pixels.length)
        .forEach(i -> pixels[i] = (byte) levels[i / 4 % levels.length]);
    byte[] out =
        JobFixture.withoutSource(outputs, 4)
            .add(levels.length, 4, pixels)
            .source("pwd=LAYER_PARENT")
            .through("uds", "amd=AMD complement=COMPLEMENT_BC y_ratio=4096 x_ratio=" + ratio)
            .run()
            .content("out");
    return IntStream.range(0, outputs).map(x -> out[4 * x + 1] & 0xFF).toArray();
  }

  @Test
  void theMultiTapFilterRingsForOnePixelOnly() {
    // From 11/8 to 5/8 of a pixel away, the weights are -3, -3, 5 and 21 in 64.
    int[] step = IntStream.range(0, 16).map(x -> x < 8 ? 64 : 192).toArray();
    int[] got = multiTap(step, 1024, 64);
    assertThat(Arrays.copyOfRange(got, 26, 38))
        .containsExactly(64, 64, 58, 58, 74, 106, 150, 182, 198, 198, 192, 192);
  }

  @Test
  void theMultiTapFilterLowPassesWhenShrinking() {
    int[] stripes = IntStream.range(0, 256).map(x -> x % 3 == 0 ? 240 : 0).toArray();
    assertThat(Arrays.stream(multiTap(stripes, 4 * 4096, 64), 2, 62))
        .allSatisfy(level -> assertThat(level).isBetween(60, 100));
  }

  @Test
  void aSourceSentToTheBrsIsRefused() {
    assertThatThrownBy(JobFixture.row("ff010203").source("connect=BRS_USE")::run)
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("BRS");
  }
}
