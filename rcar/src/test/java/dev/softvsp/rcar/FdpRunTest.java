package dev.softvsp.rcar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.struct.FdpReport;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FdpRunTest {
  private static final String START = FdpFixture.START;
  private static final String PULL_DOWN =
      START
          + "seq_par.telecine_mode=2 in_pic.width=32 in_pic.height=16 in_pic.picture_structure=3 ";

  /** Where a format's Y, Cb or Cr sample lies, at strides of 64 and 32. */
  private static int sampleOffset(int format, int channel, int x, int y) {
    if (format == 4 || format == 5) {
      return 64 * y + (channel == 0 ? 2 * x + format - 4 : x / 2 * 4 + 2 * channel + 3 - format);
    }
    int row = 32 * (format < 3 ? y / 2 : y);
    return channel == 0
        ? 64 * y + x
        : switch (format) {
          case 0, 3 -> 2048 + row + x / 2 * 2 + channel - 1;
          case 2 -> 2048 + row + x / 2 * 2 + 2 - channel;
          default -> 2048 * channel + row + (format == 7 ? x : x / 2);
        };
  }

  private static String formats(int in, int out) {
    return " CUR.stride=64 out_buf.stride=64 in_pic.chroma_format=" + in + " out_format=" + out;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void aStillPictureComesBackInEveryPairOfFormats(int in) {
    FdpFixture rig = new FdpFixture().still();
    for (int i = 0; i < 512; i++) {
      rig.bytes("cur")[sampleOffset(in, 1, i % 32, i / 32)] = 70;
      rig.bytes("cur")[sampleOffset(in, 2, i % 32, i / 32)] = 110;
    }
    for (int out = 0; out < 8; out++) {
      rig.run((out == 0 ? START : "") + "current_field=" + out % 2 + formats(in, out));
      byte[] expected = new byte[3 * 1024];
      byte[] actual = new byte[3 * 1024];
      for (int i = 0; i < actual.length; i++) {
        int x = i % 32;
        int y = i / 32 % 32;
        byte luma = rig.bytes(y % 2 == out % 2 ? "cur" : "prev")[sampleOffset(in, 0, x, y / 2)];
        expected[i] = new byte[] {luma, 70, 110}[i / 1024];
        actual[i] = rig.bytes("out")[sampleOffset(out, i / 1024, x, y)];
      }
      assertThat(actual).as("to %d", out).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({"0,1", "1,2", "2,0", "3,4", "4,5", "5,6", "6,3", "7,7"})
  void progressiveRepackingLosesNothing(int in, int out) {
    FdpFixture rig =
        new FdpFixture()
            .run("seq_par.in_width=32 seq_par.in_height=32 current_field=9" + formats(in, out));
    for (int i = 0; i < 3 * 1024; i++) {
      assertThat(rig.bytes("out")[sampleOffset(out, i / 1024, i % 32, i / 32 % 32)])
          .isEqualTo(rig.bytes("cur")[sampleOffset(in, i / 1024, i % 32, i / 32 % 32)]);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, in_pic.top_field_first=1, next",
    "1, in_pic.top_field_first=1, prev",
    "1, in_pic.top_field_first=0, next",
    "0, in_pic.top_field_first=0, prev",
    "0, PREV.addr=0, next",
    "1, ref_buf.next_buf=null, prev",
    "0, seq_par.telecine_mode=3 interpolated_line=4 NEXT.stride=1 NEXT.addr_c0=5, next",
    "1, seq_par.telecine_mode=3 interpolated_line=3 NEXT.addr=5, prev"
  })
  void weavingTakesTheRightField(int parity, String changes, String other) {
    FdpFixture rig = new FdpFixture().run(PULL_DOWN + "current_field=" + parity + " " + changes);
    assertThat(rig.field(parity)).isEqualTo(rig.luma("cur"));
    assertThat(rig.field(1 - parity)).isEqualTo(rig.luma(other));
    assertThat(rig.bytes("top")).isEqualTo(new FdpFixture().bytes("top"));
  }

  @Test
  void aMissingNeighbourFallsBackTo2dAndClearsTheMask() {
    FdpFixture fixed = new FdpFixture().run(START + "seq_par.seq_mode=FDP_SEQ_INTER_2D");
    FdpFixture fallback = new FdpFixture().run(START + "PREV.addr=0");
    assertThat(fallback.bytes("out")).isEqualTo(fixed.bytes("out"));
    assertThat(fixed.field(0)).isEqualTo(fixed.luma("cur"));
    byte[] mask = fixed.bytes("top");
    Arrays.fill(mask, 0, 8 * 16, (byte) 0);
    assertThat(fallback.bytes("top")).isEqualTo(mask);
    assertThat(fallback.bytes("bottom")).isEqualTo(fixed.bytes("bottom"));
  }

  @Test
  void theMaskIsReadFromTheThirdAcceptedEntry() {
    FdpFixture rig = new FdpFixture().still().run(START).run("NOGO");
    assertThatThrownBy(() -> rig.run(START + "seq_par.in_width=64")).isInstanceOf(Refusal.class);
    assertThat(weavesDespiteItsMask(rig, "")).isTrue();
    assertThat(weavesDespiteItsMask(rig, "")).isFalse();
    assertThat(rig.run("").field(1)).isEqualTo(rig.luma("prev"));
    assertThat(weavesDespiteItsMask(rig, START)).isTrue();
  }

  private static boolean weavesDespiteItsMask(FdpFixture rig, String entry) {
    Arrays.fill(rig.bytes("top"), (byte) -1);
    return Arrays.equals(rig.run(entry).field(1), rig.luma("prev"));
  }

  @Test
  void theCombDetectorCatchesAFlash() {
    FdpFixture rig = new FdpFixture();
    Arrays.fill(rig.bytes("cur"), (byte) 120);
    Arrays.fill(rig.bytes("prev"), (byte) 20);
    String comb = START + "ipc_par.cmb_ofst=32 ipc_par.cmb_max=255 ipc_par.cmb_gard=255 ";
    assertThat(rig.still().run(comb).field(1)[200]).isGreaterThan((byte) 70);
    for (String off : List.of("cmb_ofst=100", "cmb_max=0", "cmb_gard=0")) {
      assertThat(rig.run(comb + "ipc_par." + off).field(1)).as(off).containsOnly(20);
    }
  }

  @Test
  void statusHoldsTheSumsOfEachCellAndOutlastsNogo() {
    FdpFixture rig = new FdpFixture();
    long[] sums = new long[18];
    for (int i = 0; i < 512; i++) {
      int cell = (i / 32 < 5 ? 0 : i / 32 < 10 ? 3 : 6) + (i % 32 < 10 ? 0 : i % 32 < 21 ? 1 : 2);
      int previous = rig.bytes("prev")[i] & 255;
      sums[cell] += Math.abs(previous - (rig.bytes("next")[i] & 255));
      sums[9 + cell] += Math.abs(previous - (rig.bytes("cur")[i] & 255));
    }
    FdpReport status = rig.run(START + "in_pic.picid=77 out_buf.addr=prev").handle.status();
    assertThat(status.picid()).isEqualTo(77);
    assertThat(status.vcycle()).isPositive();
    assertThat(status.sensor()).isEqualTo(Arrays.stream(sums).boxed().toList());
    assertThat(rig.run("NOGO").handle.status()).isEqualTo(status);
  }

  @Test
  void fcnlIsPlainPixels() {
    String planar =
        START
            + "out_format=1 out_buf.stride=256 out_buf.stride_c=256 out_buf.addr_c0=out+8192"
            + " out_buf.addr_c1=out+12288";
    assertThat(new FdpFixture(16384).run(planar + " fcp_par.fcnl=1").bytes("out"))
        .isEqualTo(new FdpFixture(16384).run(planar).bytes("out"));
  }

  @ParameterizedTest
  @CsvSource({"3840, 1080", "34, 17"})
  void aStillPictureComesBackAtAnySize(int width, int height) {
    int luma = 2 * width * height;
    FdpFixture rig =
        new FdpFixture(2 * luma)
            .run(
                START
                    + "seq_par.in_width=%d seq_par.in_height=%d ".formatted(width, height)
                    + "CUR.stride=%d CUR.stride_c=%<d CUR.addr_c0=cur+%d "
                        .formatted(2 * width, luma)
                    + "PREV.addr=cur+%d NEXT.addr=cur+%<d ".formatted(width)
                    + "out_buf.stride=%d out_buf.stride_c=%<d out_buf.addr_c0=out+%d"
                        .formatted(width, luma));
    assertThat(Arrays.mismatch(rig.bytes("out"), 0, luma, rig.bytes("cur"), 0, luma)).isEqualTo(-1);
  }

  @Test
  void aMutatedEntryRunsOrIsRefusedHavingWrittenNothing() {
    List<String> bases =
        List.of(START, PULL_DOWN, START + "seq_par.seq_mode=0 seq_par.in_height=32");
    List<String> numbers =
        List.of(
            ("seq_par.seq_mode seq_par.telecine_mode seq_par.in_width seq_par.in_height"
                    + " in_pic.chroma_format in_pic.top_field_first current_field interpolated_line"
                    + " out_format out_buf.stride out_buf.stride_c CUR.stride CUR.stride_c"
                    + " fcp_par.fcnl fcp_par.tlen ipc_par.cmb_max")
                .split(" "));
    List<String> addresses =
        List.of(
            "out_buf.addr out_buf.addr_c0 out_buf.addr_c1 CUR.addr CUR.addr_c0 PREV.addr NEXT.addr"
                .split(" "));
    Random random = new Random(4);
    int rounds = 200 * Integer.getInteger("mutation.rounds", 2);
    int ran = 0;
    for (int i = 0; i < rounds; i++) {
      StringBuilder changes = new StringBuilder(bases.get(i % 3));
      do {
        String number = numbers.get(random.nextInt(numbers.size()));
        boolean isSize = number.matches(".*(stride|in_width|in_height).*");
        changes.append(" " + number + "=" + random.nextInt(isSize ? 300 : 8));
        changes.append(" " + addresses.get(random.nextInt(addresses.size())) + "=");
        changes.append(
            List.of("cur+", "out+", "top+", "").get(random.nextInt(4)) + random.nextInt(8400));
      } while (random.nextInt(3) == 0);
      ran += runs(changes.toString()) ? 1 : 0;
    }
    assertThat((double) ran / rounds).isBetween(0.1, 0.9);
  }

  /** Each buffer is an array of its own, so an access outside one throws. */
  private static boolean runs(String changes) {
    FdpFixture rig = new FdpFixture();
    try {
      rig.run(changes);
      return true;
    } catch (Refusal _) {
      FdpFixture fresh = new FdpFixture();
      for (String name : List.of("cur", "out", "top", "bottom")) {
        assertThat(rig.bytes(name)).as(changes).isEqualTo(fresh.bytes(name));
      }
      return false;
    } catch (RuntimeException e) {
      throw new AssertionError(changes, e);
    }
  }
}
