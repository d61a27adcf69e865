package dev.softvsp.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Provides the incubating Vector API without {@code --add-modules}, which would print a warning on
 * every run and turn off the JVM's AOT cache. Both loading the module and using a copy of its
 * classes need the manifest's {@code Add-Exports}.
 */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /** Loads the module, unless its classes are there. Must run before the engine's first use. */
  static void load() {
    try {
      Class.forName(NAME + ".Vector", false, null);
    } catch (ClassNotFoundException _) {
      loadModule();
    }
  }

  private static void loadModule() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
    } catch (ReflectiveOperationException _) {
      // The scalar kernels give the same bytes, and --explain says which are in use.
    }
  }

  /** Copies this JDK's classes to a jar. On the boot class path, the AOT cache can hold them. */
  static void main(String[] args) throws IOException {
    Path module = Path.of(URI.create("jrt:/" + NAME));
    try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(Path.of(args[0])));
        Stream<Path> files = Files.walk(module.resolve("jdk"))) {
      jar.setLevel(Deflater.NO_COMPRESSION);
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        jar.putNextEntry(new ZipEntry(module.relativize(file).toString()));
        Files.copy(file, jar);
      }
    }
  }
}
