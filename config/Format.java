import com.google.googlejavaformat.java.Main;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs google-java-format, which takes only files, on folders: {@code --check|--replace PATH…}. */
final class Format {
  private Format() {}

  static void main(String[] args) throws Exception {
    boolean check = args[0].equals("--check");
    var options =
        new ArrayList<>(check ? List.of("--dry-run", "--set-exit-if-changed") : List.of(args[0]));
    for (String root : List.of(args).subList(1, args.length)) {
      try (var files = Files.walk(Path.of(root))) {
        files.filter(Format::isSource).map(Path::toString).forEach(options::add);
      }
    }
    var log = new PrintWriter(System.out, true);
    int status = new Main(log, log, System.in).format(options.toArray(String[]::new));
    if (check && status != 0) {
      log.println("The files above are not formatted. Run: mvn -N validate exec:exec@format");
    }
    System.exit(status);
  }

  private static boolean isSource(Path file) {
    return file.toString().endsWith(".java") && !file.toString().contains("generated-sources");
  }
}
