package dev.softvsp.cli.manager;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.softvsp.cli.Main;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Starts compilers, C programs and the command, with a cache and temporary files of their own. */
record Programs(Path folder) {
  /** A finished process. Its standard output has a character for each byte. */
  record Ended(int status, String out, String err) {
    String output() {
      assertThat(status).as(err).isZero();
      return out;
    }
  }

  /** Skips the tests where there is no compiler. */
  static Programs in(Path folder) throws IOException {
    assumeTrue(
        System.getProperty("os.name").equals("Linux")
            && Stream.of(System.getenv("PATH").split(":"))
                .anyMatch(bin -> Files.isExecutable(Path.of(bin, "cc"))),
        "needs Linux and a C compiler");
    Files.createDirectory(folder.resolve("tmp"));
    return new Programs(folder);
  }

  ProcessBuilder command(Object... words) {
    ProcessBuilder builder =
        new ProcessBuilder(new ArrayList<>(Stream.of(words).map(Object::toString).toList()));
    builder.environment().keySet().removeIf(name -> name.startsWith("SOFTVSP_"));
    builder.environment().put("XDG_CACHE_HOME", folder.toString());
    return builder.directory(folder.toFile());
  }

  ProcessBuilder softvsp(Object... arguments) {
    ProcessBuilder builder = command(arguments);
    builder
        .command()
        .addAll(
            0,
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Djava.awt.headless=true",
                "-Djava.io.tmpdir=" + folder.resolve("tmp"),
                "--enable-native-access=ALL-UNNAMED",
                "--class-path=" + System.getProperty("java.class.path"),
                Main.class.getName()));
    return builder;
  }

  Ended run(ProcessBuilder builder) throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", "");
    Path err = Files.createTempFile(folder, "err", "");
    int status = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start().waitFor();
    return new Ended(
        status, Files.readString(out, StandardCharsets.ISO_8859_1), Files.readString(err));
  }

  /** Returns the sockets and memory files that a manager's process has left. */
  List<Path> leftBy(Process manager) throws IOException {
    Path shared = Path.of("/dev/shm");
    try (Stream<Path> temporary = Files.list(folder.resolve("tmp"));
        Stream<Path> memory = Files.isDirectory(shared) ? Files.list(shared) : Stream.empty()) {
      String own = "softvsp-server-" + manager.pid() + "-";
      return Stream.concat(temporary, memory.filter(path -> path.toString().contains(own)))
          .toList();
    }
  }
}
