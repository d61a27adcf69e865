import org.jspecify.annotations.NullMarked;

/**
 * Reads and writes frames as raw dumps, Y4M, PNG, JPEG, TIFF, BMP, PNM and NumPy arrays, writes
 * DNG, and reads GIF, WebP, BRCM blocks, colour tables and side files. Start at {@link
 * dev.softvsp.io.FrameReader}.
 */
@NullMarked
@SuppressWarnings("module") // The qualified exports name the cli module, which is built later.
module dev.softvsp.io {
  requires transitive dev.softvsp.core;
  requires transitive java.desktop;
  requires com.twelvemonkeys.imageio.core;
  requires com.twelvemonkeys.imageio.metadata;
  requires tools.jackson.core;

  exports dev.softvsp.io;
  exports dev.softvsp.io.names to
      dev.softvsp.cli;
  exports dev.softvsp.io.stream to
      dev.softvsp.cli;
  exports dev.softvsp.io.npy to
      dev.softvsp.cli;
  exports dev.softvsp.io.brcm to
      dev.softvsp.cli;
  exports dev.softvsp.io.file to
      dev.softvsp.cli;
}
