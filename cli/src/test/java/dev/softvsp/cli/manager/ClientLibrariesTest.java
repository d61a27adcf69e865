package dev.softvsp.cli.manager;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.rcar.Server;
import dev.softvsp.rcar.constant.Constants;
import dev.softvsp.rcar.constant.FdpError;
import dev.softvsp.rcar.constant.ResultCode;
import dev.softvsp.rcar.constant.VspError;
import dev.softvsp.rcar.ctype.Member;
import dev.softvsp.rcar.ctype.StructType;
import dev.softvsp.rcar.struct.FdpInit;
import dev.softvsp.rcar.struct.FdpReport;
import dev.softvsp.rcar.struct.FdpStart;
import dev.softvsp.rcar.struct.VspStart;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the cases of src/test/c against a manager, and checks the headers. */
class ClientLibrariesTest {
  @TempDir static Path folder;
  private static Programs programs;
  private static ClientLibraries libraries;

  @BeforeAll
  static void build() throws Exception {
    programs = Programs.in(folder);
    libraries = ClientLibraries.in(folder);
    compile(Path.of("src/test/c/cases.c").toAbsolutePath(), "-lvspm -lmmngr -pthread -o cases");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pixels",
        "palette",
        "histograms",
        "fields",
        "refusals",
        "occupy",
        "cancel",
        "quit",
        "calls_from_callback",
        "threads_and_fork",
        "memory",
        "stray_truncate",
        "killed_client"
      })
  void passes(String name) throws Exception {
    Path socket = folder.resolve(name);
    try (Server _ = Server.builder().socket(socket).log(_ -> {}).start()) {
      Programs.Ended ended = programs.run(client(name, socket));
      assertThat(ended.err()).isEmpty();
      assertThat(ended.status()).isZero();
    }
    assertThat(socket).doesNotExist();
  }

  @Test
  void aKilledManagerFailsCallsAndJobs() throws Exception {
    Path socket = folder.resolve("doomed");
    Process manager = programs.softvsp("serve", "--socket", socket).start();
    try {
      assertThat(manager.inputReader().readLine()).contains(socket.toString());
      Process client = client("killed_manager", socket).redirectErrorStream(true).start();
      assertThat(client.inputReader().readLine()).isEqualTo("waiting");
      manager.destroyForcibly();
      assertThat(client.inputReader().readAllAsString()).contains("cannot reach the manager");
      assertThat(client.waitFor()).isZero();
    } finally {
      manager.destroyForcibly().waitFor();
    }
    Server.builder().socket(socket).log(_ -> {}).start().close();
    assertThat(socket).doesNotExist();
    assertThat(programs.leftBy(manager)).noneMatch(path -> path.startsWith("/dev/shm"));
  }

  @Test
  void theSourcesGiveNoWarning() throws Exception {
    try (Stream<Path> files = Files.walk(libraries.root())) {
      for (Path source : files.filter(file -> file.toString().endsWith(".c")).toList()) {
        compile(
            source,
            "-std=gnu11 -D_GNU_SOURCE -fsyntax-only -I" + libraries.root().resolve("common"));
      }
    }
  }

  @Test
  void withoutAManagerTheLibrarySaysWhatToDo() throws Exception {
    assertThat(programs.run(client("pixels", Path.of(""))).err()).contains("softvsp exec");
  }

  @Test
  void theHeadersAgreeWithTheJavaDescriptions() throws Exception {
    Map<String, Long> facts = new LinkedHashMap<>(Constants.all());
    Stream.<ResultCode>concat(Stream.of(VspError.values()), Stream.of(FdpError.values()))
        .forEach(code -> facts.put(code.cName(), (long) code.number()));
    Stream.of(VspStart.class, FdpStart.class, FdpInit.class, FdpReport.class)
        .forEach(root -> describe(StructType.of(root), facts));
    facts.put("sizeof(struct vspm_init_t)", 16L);
    facts.put("sizeof(struct vspm_job_t)", 16L);
    facts.put("sizeof(struct vspm_status_t)", 8L);
    facts.put("sizeof(struct MM_FUNC)", 24L);
    assertThat(facts).containsEntry("offsetof(struct vsp_ctrl_t, brs)", 56L);

    StringBuilder source =
        new StringBuilder("#include <vspm_public.h>\n#include <mmngr_user_public.h>\n");
    facts.forEach(
        (name, value) ->
            source.append("_Static_assert(%s == %dL, \"%1$s\");\n".formatted(name, value)));
    compile(Files.writeString(folder.resolve("facts.c"), source), "-std=c11 -pedantic -c");
  }

  private static void describe(StructType<?> struct, Map<String, Long> facts) {
    String type = "struct " + struct.name();
    facts.put("sizeof(" + type + ")", (long) struct.size());
    for (Member member : struct.members()) {
      facts.put("offsetof(" + type + ", " + member.name() + ")", (long) member.offset());
      facts.put(
          "sizeof(((" + type + " *)0)->" + member.name() + ")",
          (long) member.elementSize() * Math.max(1, member.count()));
      if (!member.type().isNumber()) {
        describe(member.struct(), facts);
      }
    }
  }

  private static void compile(Path source, String flags) throws IOException, InterruptedException {
    ProcessBuilder compiler = programs.command("cc", "-Wall", "-Wextra", "-Werror", source);
    Stream.of(flags.split(" ")).forEach(compiler.command()::add);
    libraries.addTo(compiler.environment());
    assertThat(programs.run(compiler).output()).isEmpty();
  }

  private static ProcessBuilder client(String name, Path socket) {
    ProcessBuilder client = programs.command("./cases", name);
    libraries.addTo(client.environment());
    client.environment().put("SOFTVSP_SOCKET", socket.toString());
    return client;
  }
}
