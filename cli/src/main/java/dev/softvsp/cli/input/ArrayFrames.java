package dev.softvsp.cli.input;

import dev.softvsp.cli.flags.SizeArgument;
import dev.softvsp.cli.sensor.SensorMode;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.RawLayout;
import dev.softvsp.io.names.Alias;
import dev.softvsp.io.names.PiStrides;
import dev.softvsp.io.npy.NpyHeader;
import dev.softvsp.io.stream.FileLimits;
import org.jspecify.annotations.Nullable;

/** Finds the frames of a named format in a NumPy array, whose shape gives the height and stride. */
record ArrayFrames(String name, NpyHeader array, Alias alias, Terminal terminal) {
  /** Row padding of this many bytes gets a note, since a Pi always adds less. */
  private static final int MUCH_PADDING = 128;

  /**
   * Returns the layout for the size that the user gives, or else the likeliest.
   *
   * @throws IllegalArgumentException if the shape does not suit the format or the size
   */
  RawLayout layout(@Nullable SizeArgument size) {
    if (array.stride() > FileLimits.STRIDE || array.rows() > 3L * FrameLayout.MAX_DIMENSION) {
      throw new IllegalArgumentException(array + " is too large for a frame");
    }
    boolean channelsFit = rowBytes(4) == 4 * array.channels() * array.itemBytes();
    if (array.channels() > 1 && !channelsFit) {
      throw new IllegalArgumentException(
          array + " has " + array.channels() + " channels, which does not suit " + format());
    }
    int rows = storedRows();
    int width = size != null ? size.width() : likeliestWidth(rows);
    int height = size != null ? size.height() : rows;
    if (height > rows || rowBytes(width) > array.stride()) {
      throw new IllegalArgumentException(
          array + " is too small for " + width + "x" + height + " " + format());
    }
    if (height < rows || array.stride() - rowBytes(width) >= MUCH_PADDING) {
      terminal.note(
          name
              + ": "
              + array
              + " holds "
              + widest()
              + "x"
              + rows
              + " "
              + format()
              + "; what is beyond --in-size is taken as padding");
    }
    return strided(width, height).withPaddedHeight(rows);
  }

  private PixelFormat format() {
    return alias.format();
  }

  private int rowBytes(int width) {
    return format().rowBytes(0, width) * alias.coding().sizeFactor();
  }

  private RawLayout strided(int width, int height) {
    return RawLayout.of(alias.qualified(), width, height).withStrides((int) array.stride());
  }

  /**
   * Returns the luma rows. Planes are stacked vertically, as in Picamera2's YUV420, or along a
   * first axis of three.
   */
  private int storedRows() {
    boolean planeAxis =
        format().planeCount() == 3
            && format().chromaColumns() == 1
            && array.shape().size() == 3
            && array.shape().getFirst() == 3;
    long bytes = array.rows() * array.stride();
    return (int) (planeAxis ? array.rows() : 2 * bytes / strided(1, 2).byteSize());
  }

  private int widest() {
    int width = FrameLayout.MAX_DIMENSION + 1;
    while (width > 1 && rowBytes(width) > array.stride()) {
      width--;
    }
    return width;
  }

  private int likeliestWidth(int height) {
    int widest = widest();
    if (format().family() != ColorFamily.RAW) {
      return widest;
    }
    for (SensorMode mode : SensorMode.ALL) {
      if (mode.height() == height
          && (mode.width() == widest
              || PiStrides.of(format(), mode.width()).contains((int) array.stride()))) {
        if (mode.width() != widest) {
          terminal.note(
              name
                  + ": taking the width as "
                  + mode.width()
                  + ", an "
                  + mode.camera()
                  + "'s, and the rest of each row as padding (see --in-size)");
        }
        return mode.width();
      }
    }
    terminal.note(name + ": taking the width as " + widest + ", with no padding (see --in-size)");
    return widest;
  }
}
