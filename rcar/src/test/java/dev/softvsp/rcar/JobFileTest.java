package dev.softvsp.rcar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.softvsp.manager.Chip;
import dev.softvsp.rcar.jobfile.JobBuffer;
import dev.softvsp.rcar.jobfile.JobDocument;
import dev.softvsp.rcar.jobfile.JobReader;
import dev.softvsp.rcar.jobfile.StructWriter;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JobFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
"""
s0.widht=1; vsp.src_par[0].widht is not a member of vsp_src_t; did you mean width?
s0.alpha.ckeey={}; vsp.src_par[0].alpha.ckeey is not a member; did you mean ckey?
s0.swap=VSP_SWAP_B|VSP_SWOP_W; vsp.src_par[0].swap; did you mean VSP_SWAP_W?
use_module=VSP_USE_LUT; vsp.use_module; did you mean VSP_LUT_USE?
s0.swap=256; vsp.src_par[0].swap is 256; 0 to 255
s0.width=-1; vsp.src_par[0].width is -1; 0 to 65535
s0.width=1.5; vsp.src_par[0].width is 1.5; an integer
s0.addr=0x100000000; vsp.src_par[0].addr; 0 to 4294967295
s0.vircolor=18446744073709551616; vsp.src_par[0].vircolor; 0 to 18446744073709551615
s0.addr=in+4; vsp.src_par[0].addr; buffers has no "in"
src_par=[{},{},{},{},{},{}]; vsp.src_par; at most 5
dst_par=7; vsp.dst_par is 7; vsp_dst_t
""")
  void badMemberIsNamed(String changes, String start, String hint) {
    assertThatThrownBy(() -> JobJson.with(changes))
        .isInstanceOf(JobFormatException.class)
        .hasMessageStartingWith(start)
        .hasMessageContaining(hint);
  }

  @Test
  void documentsThatAreNotJobsAreRefused() {
    Map.of(
            "[".repeat(100_000),
            "nested more than 32",
            " ".repeat(5 << 20),
            "longer than",
            "{\"vsp\":{}} {}",
            "more follows",
            "{\"vsp\":{},\"vsp\":{}}",
            "Duplicate",
            "{\n\"vsp\":{]}",
            "line 2",
            "{\"fdp\":{},\"vsp\":{}}",
            "cannot have fdp",
            "{\"fdp\":[]}",
            "needs an entry",
            "{\"fdp\":[{},{\"go\":1}]}",
            "fdp[1].go is not a member",
            "{\"buffers\":{\"a\":{}},\"vsp\":{}}",
            "buffers.a needs a file or a size",
            "{\"buffers\":{\"a\":{\"size\":4294967295}},\"vsp\":{}}",
            "4 GiB")
        .forEach(
            (text, words) ->
                assertThatThrownBy(() -> VspmJob.parse(text, folder))
                    .isInstanceOf(JobFormatException.class)
                    .hasMessageContaining(words));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void badLineDoesNotStopTheOthers(String encoding) throws IOException {
    String lines = "{\"id\":\"größe\",\"vsp\":{}}\r\n\r\n{oops\r\n" + JobJson.json("");
    for (String byteOrderMark : List.of("", "\uFEFF")) {
      Path path =
          Files.writeString(
              folder.resolve("a.jsonl"), byteOrderMark + lines, Charset.forName(encoding));
      try (JobFile file = JobFile.open(path)) {
        assertThat(file.read().id()).contains("größe");
        assertThatThrownBy(file::read).hasMessageStartingWith(path + ":3: not valid JSON");
        assertThat(file.read().check(Chip.HOST).code()).isZero();
        assertThat(file.read()).isNull();
      }
    }
  }

  @Test
  void buffersGetAlignedAddressesThatNamesReferTo() throws IOException {
    Files.write(folder.resolve("in.raw"), new byte[20000]);
    String buffers = "{\"buffers\":{\"a+b\":{\"file\":\"in.raw\"},\"c\":{\"size\":\"0x10\"}},";
    String text = buffers + JobJson.json("s0.addr=a+b s0.addr_c0=a+b+3072 out.addr=c").substring(1);
    JobDocument job = JobReader.read(text, folder);
    JobBuffer first = job.buffers().getFirst();
    assertThat(job.buffers()).extracting(JobBuffer::size).containsExactly(20000L, 16L);
    assertThat(job.buffers()).allMatch(it -> it.address() > 0 && it.address() % 16384 == 0);
    assertThat(job.vsp().srcPar().getFirst().addrC0()).isEqualTo(first.address() + 3072);
    assertThat(job.vsp().dstPar().addr()).isGreaterThanOrEqualTo(first.address() + 20000);
    assertThat(VspmJob.parse(text, folder).check(Chip.HOST).warnings())
        .anyMatch(it -> it.contains("needs " + (47 * 256 + 64) + " bytes of \"c\""));

    String written = StructWriter.document("copy", job.buffers(), Map.of("vsp", job.vsp()));
    assertThat(written).containsIgnoringWhitespaces("\"addr_c0\":\"a+b+3072\"");
    assertThat(JobReader.read(written, folder))
        .isEqualTo(new JobDocument("copy", job.buffers(), job.vsp(), null));
  }
}
