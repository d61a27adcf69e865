package dev.softvsp.dist;

import dev.softvsp.Pipeline;
import dev.softvsp.io.FrameReader;
import dev.softvsp.rcar.VspmJob;
import java.lang.module.ModuleFinder;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What the compiled module descriptors export. */
final class Exports {
  /** The packages that everyone may use. */
  static final List<String> PACKAGES = to("");

  private Exports() {}

  /** Returns the packages that a module may use, qualified exports included. */
  static List<String> to(String user) {
    return Stream.of(Pipeline.class, FrameReader.class, VspmJob.class)
        .map(type -> type.getProtectionDomain().getCodeSource().getLocation().toString())
        .flatMap(location -> ModuleFinder.of(Path.of(URI.create(location))).findAll().stream())
        .flatMap(module -> module.descriptor().exports().stream())
        .filter(export -> !export.isQualified() || export.targets().contains(user))
        .map(export -> export.source())
        .sorted()
        .toList();
  }
}
