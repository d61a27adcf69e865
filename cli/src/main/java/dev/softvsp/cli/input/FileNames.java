package dev.softvsp.cli.input;

import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.cli.terminal.UsageException;
import dev.softvsp.io.file.NumberedName;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What a file's name on the command line stands for. */
public final class FileNames {
  /** The name of standard input and standard output. */
  public static final String PIPE = "-";

  /** Extensions of compressed formats for which there is no codec. */
  private static final List<String> COMPRESSED =
      List.of(
          "avi", "avif", "flv", "h264", "h265", "heic", "hevc", "m2ts", "m4v", "mkv", "mov", "mp4",
          "mpeg", "mpg", "mts", "mxf", "webm", "wmv");

  private FileNames() {}

  /** Returns what messages call an input. */
  public static String describe(String name) {
    return name.equals(PIPE) ? "standard input" : name;
  }

  /** Refuses an empty name, as an unset shell variable gives. */
  public static void requireNamed(String name) {
    if (name.isEmpty()) {
      throw new UsageException("a file's name is empty");
    }
  }

  /** Returns what follows the last dot, in lower case; empty if there is none. */
  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot <= name.lastIndexOf('/') ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /**
   * Returns whether a name has the extension of a compressed kind of file that cannot be read or
   * written.
   */
  public static boolean isCompressed(String name) {
    return COMPRESSED.contains(extension(name));
  }

  /** Returns whether a name numbers the frames. */
  public static boolean isSeries(String name) {
    return NumberedName.of(Path.of(name)) != null;
  }

  /** Returns the files of a numbered series that exist; none if there is no such series. */
  public static List<Path> series(String name) {
    NumberedName series = NumberedName.of(Path.of(name));
    try {
      return series == null ? List.of() : series.existingFiles(_ -> {});
    } catch (IOException _) {
      return List.of();
    }
  }

  /** Returns the regular files that an input's name reads: itself, a series, or a redirection. */
  public static List<Path> filesRead(String name, Terminal terminal) {
    if (name.equals(PIPE) && !terminal.isSystem()) {
      return List.of();
    }
    Path path = Path.of(name.equals(PIPE) ? "/dev/stdin" : name);
    return Files.isRegularFile(path) ? List.of(path) : series(name);
  }

  /** Returns a name as it must be typed in a shell, in printable characters. */
  public static String shellWord(String name) {
    String path = name.startsWith("-") ? "./" + name : name;
    if (!path.equals(Terminal.printable(path))) {
      // printf works in every shell, but $(...) drops a trailing newline, which needs $'...'.
      return path.endsWith("\n")
          ? "$'" + escaped(path) + "'"
          : "\"$(printf '" + escaped(path) + "')\"";
    }
    for (int i = 0; i < path.length(); i++) {
      if (!Character.isLetterOrDigit(path.charAt(i)) && "_./+-".indexOf(path.charAt(i)) < 0) {
        return "'" + path.replace("'", "'\\''") + "'";
      }
    }
    return path;
  }

  /** Returns a name with an octal escape for each byte that is special to printf or a shell. */
  private static String escaped(String name) {
    StringBuilder text = new StringBuilder();
    for (byte next : name.getBytes(StandardCharsets.UTF_8)) {
      if (next >= ' ' && next <= '~' && "\\'%!".indexOf(next) < 0) {
        text.append((char) next);
      } else {
        text.append(String.format(Locale.ROOT, "\\%03o", next & 0xFF));
      }
    }
    return text.toString();
  }
}
