package dev.softvsp.cli.manager;

import java.io.IOException;
import java.io.InputStream;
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
import java.util.Objects;

/** libvspm, libmmngr and their headers, compiled on first use from the sources in the jar. */
record Libraries(Path root) {
  private static final List<String> FILES =
      words(
          """
          include/vspm_public.h include/vspm_cmn.h include/vsp_drv.h include/fdp_drv.h
          include/fdpm_api.h include/mmngr_user_public.h include/mmngr_public_cmn.h
          include/softvsp/vsp_errors.h include/softvsp/vsp_formats.h include/softvsp/vsp_values.h
          lib/pkgconfig/vspm.pc lib/pkgconfig/mmngr.pc
          src/vspm.c src/mmngr.c src/wire.c src/wire.h src/snapshot.c src/snapshot.h
          src/callbacks.c src/callbacks.h src/hold.c src/hold.h
          """);
  private static final List<String> COMPILE =
      words(
          """
          cc -std=gnu11 -D_GNU_SOURCE -O2 -fno-strict-aliasing
          -fPIC -fvisibility=hidden -shared -pthread -Iinclude src/wire.c
          """);

  /** Returns the libraries in the user's cache. */
  static Libraries cached() throws IOException, InterruptedException {
    if (!"Linux".equals(System.getProperty("os.name"))) {
      throw new IOException("R-Car C programs need Linux");
    }
    return in(Folders.cache());
  }

  /** Returns the libraries in a cache. They appear there whole, even if others build at once. */
  static Libraries in(Path cache) throws IOException, InterruptedException {
    Path root = cache.resolve("c-" + key());
    if (!Files.isDirectory(root)) {
      try (Cleanup cleanup = new Cleanup()) {
        Path draft =
            cleanup.start(() -> Files.createTempDirectory(cache, "draft-"), Folders::delete);
        build(draft);
        Files.move(draft, root, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        if (!Files.isDirectory(root)) {
          throw e;
        }
      }
    }
    return new Libraries(root);
  }

  /** Returns the folder to put first in each search path, by the path's variable. */
  Map<String, Path> searchPaths() {
    Map<String, Path> paths = new LinkedHashMap<>();
    paths.put("LD_LIBRARY_PATH", root.resolve("lib"));
    paths.put("LIBRARY_PATH", root.resolve("lib"));
    paths.put("CPATH", root.resolve("include"));
    paths.put("PKG_CONFIG_PATH", root.resolve("lib/pkgconfig"));
    return paths;
  }

  /** Puts the libraries first in an environment's search paths. */
  void addTo(Map<String, String> environment) {
    searchPaths()
        .forEach(
            (name, folder) ->
                environment.merge(
                    name,
                    folder.toString(),
                    (rest, first) -> rest.isEmpty() ? first : first + ":" + rest));
  }

  private static void build(Path folder) throws IOException, InterruptedException {
    for (String name : FILES) {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      Files.write(file, resource(name));
    }
    compile(folder, "libvspm.so", "src/vspm.c src/callbacks.c src/hold.c src/snapshot.c");
    compile(folder, "libmmngr.so", "src/mmngr.c");
  }

  private static void compile(Path folder, String library, String sources)
      throws IOException, InterruptedException {
    String soname = library + ".1";
    List<String> command = new ArrayList<>(COMPILE);
    command.addAll(words(sources + " -Wl,-soname," + soname + " -o lib/" + soname));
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
    Files.createSymbolicLink(folder.resolve("lib").resolve(library), Path.of(soname));
  }

  private static String key() throws IOException {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update((System.getProperty("os.arch") + COMPILE).getBytes(StandardCharsets.UTF_8));
      for (String name : FILES) {
        digest.update(resource(name));
      }
      return HexFormat.of().formatHex(digest.digest(), 0, 8);
    } catch (NoSuchAlgorithmException e) {
      throw new LinkageError("every JDK has SHA-256", e);
    }
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = Libraries.class.getResourceAsStream(name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    }
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+"));
  }
}
