package dev.softvsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs job files in a JVM of their own, for its heap and its locale. */
class JobLimitsTest {
  private static final String COPY =
      """
      {'buffers': {'in': {'size': 3}, 'out': {'size': 3}, 'dl': {'size': 1536}},
       'vsp': {'rpf_num': 1, 'ctrl_par': {},
        'src_par': [{'addr': 'in', 'width': 1, 'height': 1, 'stride': 3, 'format': 'VSP_IN_RGB888',
                     'swap': 15, 'pwd': 2, 'alpha': {'asel': 4}}],
        'dst_par': {'addr': 'out', 'width': 1, 'height': 1, 'stride': 3, 'format': 'VSP_OUT_BGR888', 'swap': 15},
        'dl_par': {'hard_addr': 'dl', 'virt_addr': 'dl', 'tbl_num': 192}}}
      """
          .replace('\n', ' ');

  @TempDir Path folder;
  private final Map<String, String> answers = new LinkedHashMap<>();

  @Test
  void whatIsPastALimitIsRefusedInASmallHeap() throws Exception {
    String name = "n".repeat(40_000);
    answers.put(" ".repeat(5 << 20), "longer than 4194304 characters");
    answers.put("[".repeat(33), "nested more than 32 deep");
    answers.put("[" + "[[[[[[[[]]]]]]]],".repeat(240_000) + "0]", "more than 524288 values");
    answers.put("{'fdp':[" + "{},".repeat(16384) + "{}]}", "more than 16384 entries");
    answers.put("{'fdp':[" + "{},".repeat(16383) + "{}]}", "0 R_VSPM_OK");
    answers.put(buffers(4097), "more than 4096 members");
    answers.put(buffers(4096), "-214 E_VSP_PARA_CTRLPAR");
    answers.put(COPY.replace("'in'", "'" + name + "'"), "a name may have 255 characters");
    answers.put(COPY.replace(": 'in'", ": '" + name + "'"), "buffers has no");
    answers.put(COPY.replace("192", "'" + "1|".repeat(200_000) + "1'"), "may have 1000 characters");
    answers.put(COPY.replace("192", "9".repeat(1001)), "maximum allowed (1000)");
    answers.put(COPY.replace("192", "16384"), "-681 E_VSP_PARA_DL_SIZE");
    answers.put(COPY.replace("1536", "1073741825"), "1 GiB each");
    answers.put(COPY.replace("'size': 3", "'size': 1073741824"), "2 GiB together");
    answers.put(COPY, "0 R_VSPM_OK");
    assertAnswers("-Xmx256m");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR"})
  void theLocaleChangesNothing(String locale) throws Exception {
    answers.put(COPY, "0 R_VSPM_OK");
    answers.put(COPY.replace("VSP_IN_RGB888", "vsp_in_rgb888"), "did you mean VSP_IN_RGB888?");
    answers.put(COPY.replace("'width'", "'WIDTH'"), "did you mean width?");
    answers.put(COPY.replace("1536", "1535"), "bytes 0 to 1535 of buffer dl, which has 1535");
    answers.put(COPY.replace("'width': 1", "'width': 9000"), "-223 E_VSP_PARA_IN_WIDTH");
    assertAnswers(
        "-Duser.language=" + locale.substring(0, 2), "-Duser.country=" + locale.substring(3));
  }

  private static String buffers(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "'b" + i + "':{'size':1}")
        .collect(Collectors.joining(",", "{'vsp':{},'buffers':{", "}}"));
  }

  private void assertAnswers(String... options) throws IOException, InterruptedException {
    List<String> jobs = answers.keySet().stream().map(job -> job.replace('\'', '"')).toList();
    Path file = Files.write(folder.resolve("JOBS.JSONL"), jobs);
    ProcessBuilder builder = RunJobTest.process(file).redirectError(Redirect.DISCARD);
    builder.command().addAll(1, List.of(options));
    Process process = builder.start();
    List<String> lines = process.inputReader().readAllLines();
    assertThat(lines)
        .zipSatisfy(answers.values(), (line, words) -> assertThat(line).contains(words));
    assertThat(process.waitFor()).isOne();
  }
}
