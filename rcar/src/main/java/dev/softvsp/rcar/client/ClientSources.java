package dev.softvsp.rcar.client;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Lists the C client's files, and which libraries they make. */
public final class ClientSources {
  /** The library that is preloaded into programs, to emulate {@code /dev/rgnmm} and dmabufs. */
  public static final String PRELOADED = "softvsp-devices";

  /** The libraries, in the order in which they must be built. */
  public static final List<Library> LIBRARIES =
      List.of(
          new Library("mmngr", words("mmngr/mmngr.c common/wire.c common/allocation.c"), List.of()),
          new Library("mmngrbuf", words("mmngrbuf/mmngrbuf.c common/descriptors.c"), List.of()),
          new Library(
              "vspm",
              words(
                  """
                  vspm/vspm.c vspm/callbacks.c vspm/hold.c vspm/snapshot.c vspm/staging.c
                  vspm/legacy_vsp.c vspm/legacy_fdp.c common/wire.c common/checked.c
                  """),
              List.of("mmngr")),
          new Library(
              PRELOADED,
              words(
                  """
                  preload/hooks.c preload/devices.c preload/addresses.c
                  common/wire.c common/checked.c common/allocation.c common/descriptors.c
                  """),
              List.of("dl")));

  private static final List<String> SUPPORT_FILES =
      words(
          """
          include/vspm_public.h include/vspm_cmn.h include/vsp_drv.h include/fdp_drv.h
          include/fdpm_api.h include/mmngr_user_public.h include/mmngr_public_cmn.h
          include/mmngr_buf_user_public.h include/softvsp/mmngr_results.h
          include/softvsp/vsp_errors.h include/softvsp/vsp_formats.h include/softvsp/vsp_values.h
          include/softvsp/vsp_legacy.h include/softvsp/fdp_legacy.h
          pkgconfig/vspm.pc pkgconfig/mmngr.pc pkgconfig/mmngrbuf.pc
          common/library.h common/wire.h common/checked.h common/allocation.h common/descriptors.h
          vspm/callbacks.h vspm/hold.h vspm/snapshot.h vspm/staging.h vspm/legacy.h
          preload/devices.h preload/addresses.h
          """);

  /**
   * A shared library, its source files, and the libraries that it links to. Names are as for {@code
   * -l}: without "lib" and ".so".
   */
  public record Library(String name, List<String> sources, List<String> needs) {}

  private ClientSources() {}

  /** Returns the relative path of every file. */
  public static List<String> files() {
    return Stream.concat(
            SUPPORT_FILES.stream(),
            LIBRARIES.stream().flatMap(library -> library.sources().stream()))
        .distinct()
        .toList();
  }

  public static byte[] read(String file) throws IOException {
    try (InputStream in = ClientSources.class.getResourceAsStream(file)) {
      return Objects.requireNonNull(in, file).readAllBytes();
    }
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+"));
  }
}
