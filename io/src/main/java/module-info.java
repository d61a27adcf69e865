import org.jspecify.annotations.NullMarked;

/**
 * Reads and writes frames as raw dumps, Y4M, PNG, JPEG, TIFF and PNM, and reads colour tables.
 * Start at {@link dev.softvsp.io.FrameReader}.
 */
@NullMarked
module dev.softvsp.io {
  requires transitive dev.softvsp.core;
  requires transitive java.desktop;
  requires com.twelvemonkeys.imageio.metadata;

  exports dev.softvsp.io;
}
