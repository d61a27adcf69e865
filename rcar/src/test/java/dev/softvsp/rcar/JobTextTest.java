package dev.softvsp.rcar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.softvsp.manager.Chip;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However an editor saves a job file, it means the same. */
class JobTextTest {
  private static final String SWAP_RED_AND_BLUE =
      """
      {
        "id": "größe 画像",
        "buffers": {"İn": {"file": "in put.rgb"}, "out": {"size": 3}, "dl": {"size": 1536}},
        "vsp": {
          "rpf_num": 1, "ctrl_par": {},
          "src_par": [{"addr": "İn", "width": 1, "height": 1, "stride": 3, "swap": "0X0F",
            "format": "VSP_IN_RGB888", "pwd": "VSP_LAYER_PARENT", "alpha": {"asel": 4}}],
          "dst_par": {"addr": "out + 0", "width": 1, "height": 1, "stride": 3, "swap": "3 | 12",
            "format": "VSP_OUT_BGR888"},
          "dl_par": {"hard_addr": "dl", "virt_addr": "dl", "tbl_num": 192}
        }
      }
      """;

  @TempDir Path folder;

  private VspmJob read(String text, Charset charset) throws IOException {
    try (JobFile file = JobFile.open(Files.writeString(folder.resolve("a.json"), text, charset))) {
      return file.read();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void byteOrderMarksLineEndsAndTabsChangeNothing(String encoding) throws IOException {
    Files.writeString(folder.resolve("in put.rgb"), "abc");
    for (String byteOrderMark : List.of("", "\uFEFF")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        String text = byteOrderMark + SWAP_RED_AND_BLUE.replace("\n", end).replace("  ", "\t");
        VspmJob job = read(text, Charset.forName(encoding));
        assertThat(job.id()).contains("größe 画像");
        assertThat(job.run(Chip.H3).buffer("out"))
            .isEqualTo(ByteBuffer.wrap(new byte[] {'c', 'b', 'a'}));
      }
    }
  }

  @Test
  void aCodePageIsNotGuessed() {
    assertThatThrownBy(() -> read("{\"id\":\"größe\",\"vsp\":{}}", StandardCharsets.ISO_8859_1))
        .hasMessageContaining("save it as UTF-8");
  }

  @Test
  void twoBuffersCannotBeSavedInOneFile() {
    String text =
        "{'vsp':{},'buffers':{'a':{'size':1,'save':'x'},'b':{'size':1,'save':'./x'}}}"
            .replace('\'', '"');
    assertThatThrownBy(() -> VspmJob.parse(text, folder))
        .hasMessage("buffers.b.save is \"./x\"; buffers.a is saved there too");
  }

  @Test
  void commentsAndTrailingCommasChangeNothing() throws IOException {
    Files.writeString(folder.resolve("in put.rgb"), "abc");
    String typed =
        SWAP_RED_AND_BLUE
            .replace("größe 画像", "// kept /* too */")
            .replace("\"ctrl_par\": {},", "\"ctrl_par\": {/* \"} */}, // it's {\n # \"[\n")
            .replace("192}", "192,},")
            .replace("}}],", "}},],");
    VspmJob job = read("// A title {\n" + typed + "/* The end. */", StandardCharsets.UTF_8);
    assertThat(job.id()).contains("// kept /* too */");
    assertThat(job.run(Chip.H3).buffer("out"))
        .isEqualTo(ByteBuffer.wrap(new byte[] {'c', 'b', 'a'}));
  }
}
