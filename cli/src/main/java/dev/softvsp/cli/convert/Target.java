package dev.softvsp.cli.convert;

import dev.softvsp.cli.input.Input;
import dev.softvsp.cli.names.Alias;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.Container;
import dev.softvsp.io.FrameWriter;
import dev.softvsp.io.Ratio;
import dev.softvsp.io.StreamHeader;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where converted frames go, and what the flags say of them. */
record Target(String name, Container container, @Nullable Alias format, @Nullable Ratio frameRate) {

  /** Returns the format to write for input of this one. */
  PixelFormat formatFor(PixelFormat input) {
    return format != null ? format.format() : container.nearest(input);
  }

  /** Returns a layout with the range and alpha that the container or the format's name demands. */
  FrameLayout constrain(FrameLayout layout) {
    boolean full = demandsFullRange();
    boolean premultiplied =
        container == Container.RAW
            && (format != null ? format.isPremultiplied() : layout.isPremultiplied());
    return layout
        .withColorSpace(full ? layout.colorSpace().withFullRange(true) : layout.colorSpace())
        .withPremultiplied(premultiplied);
  }

  /** Returns whether {@link #constrain} settles the range. */
  boolean demandsFullRange() {
    return container.isImage() || (format != null && format.isFullRange());
  }

  FrameWriter create(StreamHeader header, Terminal terminal) throws IOException {
    StreamHeader timed = frameRate == null ? header : header.withFrameRate(frameRate);
    return name.equals(Input.PIPE)
        ? FrameWriter.create(terminal.bytesOut(), "standard output", container, timed)
        : FrameWriter.create(Path.of(name), container, timed);
  }
}
