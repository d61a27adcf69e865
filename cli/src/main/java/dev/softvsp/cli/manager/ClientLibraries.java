package dev.softvsp.cli.manager;

import dev.softvsp.rcar.client.ClientSources;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The C libraries and their headers, compiled on first use from the sources in the jar. */
record ClientLibraries(Path root) {
  private static final List<String> COMPILE =
      words(
          """
          cc -std=gnu11 -D_GNU_SOURCE -O2 -fno-strict-aliasing -fPIC -fvisibility=hidden -shared
          -pthread -Iinclude -Icommon -Llib -Wl,-rpath,$ORIGIN
          """);

  /** Returns the libraries in the user's cache. */
  static ClientLibraries cached() throws IOException, InterruptedException {
    if (!"Linux".equals(System.getProperty("os.name"))) {
      throw new IOException("R-Car C programs need Linux");
    }
    return in(PrivateFolders.cache());
  }

  /** Returns the libraries in a cache. They appear there whole, even if others build at once. */
  static ClientLibraries in(Path cache) throws IOException, InterruptedException {
    Path root = cache.resolve("c-" + key());
    if (!Files.isDirectory(root)) {
      try (Cleanup cleanup = new Cleanup()) {
        Path draft =
            cleanup.start(() -> Files.createTempDirectory(cache, "draft-"), PrivateFolders::delete);
        build(draft);
        Files.move(draft, root, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        if (!Files.isDirectory(root)) {
          throw e;
        }
      }
    }
    return new ClientLibraries(root);
  }

  /** Returns the entry to put first in each variable that holds a list with colons. */
  Map<String, String> listEntries() {
    Map<String, String> entries = new LinkedHashMap<>();
    entries.put("LD_LIBRARY_PATH", root.resolve("lib").toString());
    entries.put("LIBRARY_PATH", root.resolve("lib").toString());
    entries.put("CPATH", root.resolve("include").toString());
    entries.put("PKG_CONFIG_PATH", root.resolve("pkgconfig").toString());
    // A space would split this entry; a bare name is looked up in LD_LIBRARY_PATH.
    String preloaded = soname(ClientSources.PRELOADED);
    entries.put(
        "LD_PRELOAD",
        root.toString().contains(" ")
            ? preloaded
            : root.resolve("lib").resolve(preloaded).toString());
    // AddressSanitizer otherwise refuses to start behind a preloaded library.
    entries.put("ASAN_OPTIONS", "verify_asan_link_order=0");
    return entries;
  }

  private static String soname(String library) {
    return "lib" + library + ".so.1";
  }

  /** Puts the libraries first in an environment's lists. */
  void addTo(Map<String, String> environment) {
    listEntries()
        .forEach(
            (name, entry) ->
                environment.merge(
                    name, entry, (rest, first) -> rest.isEmpty() ? first : first + ":" + rest));
  }

  private static void build(Path folder) throws IOException, InterruptedException {
    for (String name : ClientSources.files()) {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      Files.write(file, ClientSources.read(name));
    }
    Files.createDirectory(folder.resolve("lib"));
    for (ClientSources.Library library : ClientSources.LIBRARIES) {
      compile(folder, library);
    }
  }

  private static void compile(Path folder, ClientSources.Library library)
      throws IOException, InterruptedException {
    String soname = soname(library.name());
    List<String> command = new ArrayList<>(COMPILE);
    command.addAll(library.sources());
    library.needs().forEach(needed -> command.add("-l" + needed));
    command.addAll(List.of("-Wl,-soname," + soname, "-o", "lib/" + soname));
    Process compiler;
    try {
      compiler =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new IOException(
          "building libvspm and libmmngr needs a C compiler, and cc is not on the PATH;"
              + " install gcc or clang",
          e);
    }
    String output = new String(compiler.getInputStream().readAllBytes(), Charset.defaultCharset());
    if (compiler.waitFor() != 0) {
      String cause =
          output.lines().filter(line -> line.contains("error")).findFirst().orElse(output);
      throw new IOException("cc could not build " + soname + ": " + cause.strip());
    }
    Files.createSymbolicLink(
        folder.resolve("lib").resolve("lib" + library.name() + ".so"), Path.of(soname));
  }

  private static String key() throws IOException {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update((System.getProperty("os.arch") + COMPILE).getBytes(StandardCharsets.UTF_8));
      for (String name : ClientSources.files()) {
        digest.update(ClientSources.read(name));
      }
      return HexFormat.of().formatHex(digest.digest(), 0, 8);
    } catch (NoSuchAlgorithmException e) {
      throw new LinkageError("every JDK has SHA-256", e);
    }
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+"));
  }
}
