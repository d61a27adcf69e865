package dev.softvsp.dist;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles the Java in the documents and the Javadoc, against the exported packages. */
class JavaExamplesTest {
  private static final Pattern SNIPPET =
      Pattern.compile("(?ms)\\{@snippet *:$(.*?)^ *\\* }$(?=\\R *\\*(?:/|$| [@<]))");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import [^;]*;");

  @TempDir Path classes;

  @BeforeAll
  static void makeFiles() throws IOException {
    ExampleFiles.make();
  }

  static Stream<Page> pagesWithJava() throws IOException {
    return Page.all().stream().filter(page -> !page.blocks("java").isEmpty());
  }

  @ParameterizedTest
  @MethodSource("pagesWithJava")
  void pagesRun(Page page) throws Exception {
    compile(List.of(write(page.file(), "Blocks", page.blocks("java"))));
    try (var loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      var example = (Example) loader.loadClass("Blocks").getConstructor().newInstance();
      example.json = page.blocks("json").stream().findFirst().orElse(null);
      assertThatCode(example::run).as("the Java in %s", page).doesNotThrowAnyException();
    }
  }

  @Test
  void snippetsCompile() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (Path file : librarySources()) {
      String text = Files.readString(file);
      List<String> snippets =
          SNIPPET.matcher(text).results().map(snippet -> snippet.group(1)).toList();
      assertThat(snippets).as("snippets in %s", file).hasSize(text.split("\\{@snippet").length - 1);
      for (String snippet : snippets) {
        String code = snippet.replaceAll("(?m)^ *\\*", "");
        sources.add(write(file, "Snippet" + sources.size(), List.of(code)));
      }
    }
    compile(sources);
  }

  @Test
  void theExampleProjectHasTheReadmesCode() throws IOException {
    String project =
        Files.readString(Page.ROOT.resolve("examples/java/src/main/java/example/Preview.java"));
    String readme = Page.read(Page.ROOT.resolve("README.md")).blocks("java").getFirst();
    assertThat(project).containsIgnoringWhitespaces(IMPORT.matcher(readme).replaceAll(""));
  }

  private static List<Path> librarySources() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String module : List.of("core", "io", "rcar")) {
      try (Stream<Path> files = Files.walk(Page.ROOT.resolve(module).resolve("src/main/java"))) {
        files.filter(Files::isRegularFile).forEach(sources::add);
      }
    }
    return sources;
  }

  /** Each block sees the variables of those before it, and may declare them again. */
  private Path write(Path origin, String name, List<String> blocks) throws IOException {
    String code = String.join("\nnew Object() { void run() throws Exception {\n", blocks);
    String source =
        """
        import module java.base;
        import java.awt.image.*;
        %s
        %s
        public class %s extends dev.softvsp.dist.Example {
        protected void run() throws Exception {
        %s
        %s}}
        """
            .formatted(
                Exports.PACKAGES.stream().map("import %s.*;"::formatted).collect(joining()),
                IMPORT.matcher(code).results().map(line -> line.group()).collect(joining()),
                name,
                IMPORT.matcher(code).replaceAll(""),
                "}}.run();".repeat(blocks.size() - 1));
    // The compiler's messages then name the origin.
    Path folder = Files.createDirectories(classes.resolve(origin.getFileName()));
    return Files.writeString(folder.resolve(name + ".java"), source);
  }

  private void compile(List<Path> sources) {
    Stream<String> options = Stream.of("-proc:none", "-d", classes.toString());
    String[] arguments =
        Stream.concat(options, sources.stream().map(Path::toString)).toArray(String[]::new);
    var log = new ByteArrayOutputStream();
    int status = ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments);
    assertThat(status).as("javac's status after: %s", log).isZero();
  }
}
