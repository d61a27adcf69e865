package dev.softvsp.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LinksTest {
  private static final Pattern RELATIVE_LINK = Pattern.compile("]\\(([^):\\s]+)\\)");

  static Stream<Arguments> links() throws IOException {
    return Page.all().stream()
        .flatMap(
            page ->
                RELATIVE_LINK
                    .matcher(page.prose())
                    .results()
                    .map(link -> Arguments.of(page, link.group(1))));
  }

  @ParameterizedTest
  @MethodSource("links")
  void relativeLinksResolve(Page page, String link) {
    String[] parts = link.split("#", 2);
    Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
    assertThat(target).as("%s links to %s", page, link).exists();
    if (parts.length == 2) {
      assertThat(anchors(Page.read(target))).as("%s links to %s", page, link).contains(parts[1]);
    }
  }

  private static List<String> anchors(Page page) {
    return page.prose()
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\p{L}\\d _-]", ""))
        .map(heading -> heading.replace(' ', '-'))
        .toList();
  }
}
