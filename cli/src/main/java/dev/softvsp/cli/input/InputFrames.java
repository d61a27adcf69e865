package dev.softvsp.cli.input;

import dev.softvsp.cli.sensor.SensorSettings;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.Container;
import dev.softvsp.io.FrameReader;
import dev.softvsp.io.StreamHeader;
import dev.softvsp.io.brcm.BrcmDecoder;
import java.io.Closeable;
import java.io.IOException;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The frames that a command was asked to read. The reader's notices become notes to the user. */
public final class InputFrames implements Closeable {
  private final String typedName;
  private final String name;
  private final FrameReader reader;
  private final SensorSettings sensor;
  private final InputOptions options;
  private final Terminal terminal;
  private final GcTrigger gcTrigger = new GcTrigger();
  private long delivered;

  InputFrames(
      String name,
      FrameReader reader,
      SensorSettings sensor,
      InputOptions options,
      Terminal terminal) {
    this.typedName = name;
    this.name = FileNames.describe(name);
    this.reader = reader;
    this.sensor = sensor;
    this.options = options;
    this.terminal = terminal;
  }

  public String name() {
    return name;
  }

  public Container container() {
    return reader.container();
  }

  /** Returns a frame's format as its file has it: a picture is RGB, however it was decoded. */
  public static PixelFormat storedFormat(Container container, FrameLayout layout) {
    return container.isImage() && layout.format().family() != ColorFamily.RAW
        ? Container.PNG.nearest(layout.format())
        : layout.format();
  }

  /** Returns the header of the latest frame. */
  public StreamHeader header() {
    StreamHeader header = reader.header();
    return isSensor() ? sensor.frameRate().map(header::withFrameRate).orElse(header) : header;
  }

  /** Returns whether the frames are a sensor's samples. */
  public boolean isSensor() {
    return reader.header().layout().format().family() == ColorFamily.RAW;
  }

  /** Returns what is known of the latest frame, if it {@linkplain #isSensor is a sensor's}. */
  public SensorSettings sensor() {
    return sensor;
  }

  /** Returns whether the file or its format's name says which range its YCbCr has. */
  public boolean statesRange() {
    return reader.header().statesRange() || options.raw.statesRange();
  }

  /** Returns how many frames are likely to come in all. */
  public OptionalLong expectedFrames() {
    OptionalLong stored = reader.expectedFrames();
    if (stored.isEmpty()) {
      return options.frames == null ? stored : OptionalLong.of(options.frames);
    }
    return OptionalLong.of(Math.clamp(stored.getAsLong() - options.start, 1, options.limit()));
  }

  /** Returns the first frame wanted. Each frame lasts until the next is asked for. */
  public Frame first() throws IOException {
    long skipped = reader.skip(options.start);
    Frame frame = next();
    if (frame == null) {
      throw new IOException(
          name + ": --start is " + options.start + ", but the last frame is " + (skipped - 1));
    }
    return frame;
  }

  /** Returns the frame after the last one given, or null at the end. */
  public @Nullable Frame next() throws IOException {
    if (delivered >= options.limit()) {
      return null;
    }
    Frame frame = reader.read();
    if (delivered == 0) {
      passOnNotices();
    }
    if (frame != null) {
      gcTrigger.after(frame);
      if (container() == Container.BRCM) {
        passOnSensorNames();
      }
      sensor.advance(frame, options.start + delivered++);
    } else if (delivered > 0) {
      sensor.finish(options.start + delivered);
    }
    return frame;
  }

  private void passOnSensorNames() {
    for (String notice : reader.notices()) {
      if (notice.startsWith(BrcmDecoder.SENSOR_NOTICE)) {
        sensor.addNamedCamera(notice.substring(BrcmDecoder.SENSOR_NOTICE.length()));
      }
    }
  }

  private void passOnNotices() {
    for (String notice : reader.notices()) {
      // The note on the black level names the sensor, where that matters.
      if (!notice.startsWith(BrcmDecoder.SENSOR_NOTICE)) {
        terminal.note(name + ": " + InputHints.withHint(notice, typedName, container()));
      }
    }
  }

  @Override
  public void close() throws IOException {
    passOnNotices();
    try (sensor) {
      reader.close();
    }
  }
}
