package dev.softvsp.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.cli.InProcess;
import dev.softvsp.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the commands in the documents' code blocks. Their inputs come from ExampleFiles. */
class CommandExamplesTest {
  /** These start other processes or run until stopped. The archive's check runs {@code exec}. */
  private static final Set<String> ONLY_PARSED = Set.of("exec", "serve");

  private static final Pattern COMMAND =
      Pattern.compile("(?:^|[|;&])\\s*(?:\\w+=\\S+ )*(?:\\S*/)?softvsp ([^|;&<>]+)");
  private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+");

  @BeforeAll
  static void makeFiles() throws IOException {
    ExampleFiles.make();
  }

  static Stream<String> commands() throws IOException {
    return Page.all().stream()
        .flatMap(CommandExamplesTest::shellLines)
        .flatMap(line -> COMMAND.matcher(line.replaceFirst("(^|\\s)#.*", "")).results())
        .map(command -> command.group(1).strip())
        .distinct();
  }

  private static Stream<String> shellLines(Page page) {
    Stream<String> indented = page.prose().lines().filter(line -> line.startsWith("    "));
    return Stream.concat(indented, page.blocks("sh").stream())
        .flatMap(block -> block.replace("\\\n", " ").lines());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void commandsAreValid(String command) throws IOException {
    String[] words =
        WORD.matcher(command)
            .results()
            .map(word -> word.group().replaceAll("^['\"]|['\"]$", ""))
            .toArray(String[]::new);
    if (ONLY_PARSED.contains(words[0])) {
      assertThat(Main.model().parseArgs(words).hasSubcommand()).isTrue();
    } else {
      InProcess.succeed(Files.readAllBytes(ExampleFiles.CLIP), words);
    }
  }
}
