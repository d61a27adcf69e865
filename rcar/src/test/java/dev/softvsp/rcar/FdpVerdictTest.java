package dev.softvsp.rcar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.manager.Chip;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FdpVerdictTest {
  private static final String START = FdpFixture.START;

  private static VspmJob job(String... entries) throws IOException {
    return VspmJob.parse(FdpFixture.json(FdpFixture.SIZE, entries), Path.of(""));
  }

  @ParameterizedTest
  @CsvSource({
    "seq_par=null, -303, seq_par",
    "seq_par.seq_mode=2, -307, seq_par.seq_mode",
    "seq_par.seq_mode=0 seq_par.in_height=33, -310, seq_par.in_height",
    "current_field=2 seq_par.in_width=0, -330, current_field",
    "seq_par.in_width=33, -309, seq_par.in_width",
    "seq_par.telecine_mode=1, -308, seq_par.telecine_mode",
    "seq_par.telecine_mode=3, -331, interpolated_line",
    "in_pic=null, -305, in_pic",
    "in_pic.chroma_format=8, -316, in_pic.chroma_format",
    "seq_par.telecine_mode=2, -314, in_pic.width",
    "PULL in_pic.height=32, -315, in_pic.height",
    "PULL in_pic.progressive_sequence=1, -317, in_pic.progressive_sequence",
    "PULL in_pic.picture_structure=4, -318, in_pic.picture_structure",
    "PULL in_pic.progressive_frame=1, -319, in_pic.progressive_frame",
    "PULL PREV.addr=0 NEXT.addr=0, -323, ref_buf.prev_buf.addr",
    "PULL PREV.addr=0 NEXT.addr=0 current_field=1, -321, ref_buf.next_buf.addr",
    "last_seq_indicator=2, -329, last_seq_indicator",
    "out_format=8, -332, out_format",
    "out_format=1 out_buf={}, -357, out_buf.addr_c1",
    "out_format=4, -358, out_buf.stride",
    "ref_buf=null, -253, ref_buf",
    "ref_buf={}, -322, ref_buf.cur_buf",
    "CUR.stride_c=31 CUR.addr=0, -354, ref_buf.cur_buf.stride_c",
    "fcp_par.fcnl=1, -332, out_format",
    "fcp_par.fcnl=1 out_format=7, -358, out_buf.stride",
    "fcp_par.tlen=1, -403, fcp_par.stride_div16",
    "fcp_par.tlen=1 fcp_par.stride_div16=4104, -405, fcp_par.ba_ref_cur_y",
    "fcp_par.ba_anc_next_y=64, -404, fcp_par.ba_anc_next_y"
  })
  void theFirstBrokenRuleNamesItsMember(String changes, int code, String member)
      throws IOException {
    String pullDown =
        "seq_par.telecine_mode=2 in_pic.width=32 in_pic.height=16 in_pic.picture_structure=1";
    Verdict verdict = job("NOGO", START + changes.replace("PULL", pullDown)).check(Chip.H3);
    assertThat(verdict.code()).isEqualTo(code);
    assertThat(verdict.member()).isEqualTo("fdp[1].fproc_par." + member);
  }

  @Test
  void adaptingNeedsBothMasks() throws IOException {
    String json = FdpFixture.json(FdpFixture.SIZE, START).replace(",\"bottom\"]", "]");
    assertThat(VspmJob.parse(json, Path.of("")).check(Chip.H3).toString())
        .startsWith("-360 E_FDP_PARA_STLMSK_ADDR fdp_init.hard_addr[1] is 0; ");
  }

  @Test
  void aSequenceGivesAStatusForEachEntry() throws IOException {
    JobResult result = job(START + "in_pic.picid=5", "NOGO", "in_pic.picid=6").run(Chip.H3);
    assertThat(result.statuses()).extracting(FdpStatus::picid).containsExactly(5L, 5L, 6L);
  }

  @Test
  void aLaterEntryOutsideItsBufferRefusesTheSequence() throws IOException {
    VspmJob job = job(START, "NEXT.addr=next+7681");
    assertThat(job.check(Chip.H3).warnings()).singleElement().asString().contains("8193 bytes");
    JobResult result = job.run(Chip.H3);
    assertThat(result.verdict().code()).isEqualTo(-10);
    assertThat(result.verdict().member()).isEqualTo("fdp[1].fproc_par.ref_buf.next_buf.addr");
    assertThat(result.statuses()).isEmpty();
    assertThat(job(START, "NEXT.addr=next+7680").run(Chip.H3).statuses()).hasSize(2);
  }

  @Test
  void tiledInputIsAcceptedButNotRun() throws IOException {
    VspmJob job =
        job(
            START
                + "PREV.addr=0 CUR.stride=128 CUR.stride_c=128 fcp_par.tlen=1"
                + " fcp_par.stride_div16=8 fcp_par.ba_ref_cur_y=cur fcp_par.ba_ref_cur_c=cur");
    assertThat(job.check(Chip.H3).isAccepted()).isTrue();
    assertThat(job.run(Chip.H3).verdict().rule()).contains("tiles is not public");
  }
}
