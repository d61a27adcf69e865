package dev.softvsp.cli.sensor;

import dev.softvsp.Pipeline;
import dev.softvsp.RawBuilder;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.io.Ratio;
import dev.softvsp.io.SensorMetadata;
import dev.softvsp.ops.Development;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the latest raw frame: a flag wins over the metadata, and the metadata over a
 * default. A default is stated when it is first used.
 */
public final class Sensor implements Closeable {
  private static final int USUAL_BLACK = 4096;
  private static final long MICROS = 1_000_000;

  private final DevelopOptions options;
  private final Terminal terminal;
  private final @Nullable SideFile side;
  private SensorMetadata recorded = SensorMetadata.EMPTY;
  private @Nullable Frame frame;
  private @Nullable Development measured;

  public Sensor(DevelopOptions options, Terminal terminal) throws IOException {
    this.options = options;
    this.terminal = terminal;
    side = options.metadata == null ? null : new SideFile(options.metadata, terminal);
  }

  /** Moves on to a frame, which has this number in the file. */
  public void advance(Frame next, long number) throws IOException {
    frame = next;
    if (side != null) {
      recorded = side.recordOf(number);
    }
  }

  /** Takes note that the file has ended after so many frames. */
  public void finish(long frames) throws IOException {
    if (side != null) {
      side.finish(frames);
    }
  }

  /** Starts a pipeline for frames like the latest. */
  public RawBuilder samples() {
    RawBuilder samples = Pipeline.fromRaw(latest().layout());
    return options.pispOffset == null ? samples : samples.pispOffset(options.pispOffset);
  }

  /** Returns how to develop the latest frame. */
  public Development development() {
    Development settings = metadata().applyTo(Development.NEUTRAL);
    return options.exposure == null ? settings : settings.withExposure(options.exposure);
  }

  /** Returns the latest frame's record, with the black level and white balance settled. */
  public SensorMetadata metadata() {
    SensorMetadata levelled = levelled();
    if (latest().layout().format().mosaic().orElseThrow() == Mosaic.MONO) {
      if (options.balance != null) {
        terminal.note("--white-balance does nothing for a mono sensor");
      }
      return levelled;
    }
    if (options.balance instanceof DevelopOptions.Gains(double red, double blue)) {
      return levelled.withGains(red, blue);
    }
    if (options.balance == null && recorded.gains().isPresent()) {
      return levelled;
    }
    Development grey = greyWorld(levelled);
    return levelled.withGains(grey.redGain(), grey.blueGain());
  }

  /** Returns whether {@code --exposure} was given. */
  public boolean changesExposure() {
    return options.exposure != null;
  }

  /** Returns the flags given that matter only to a picture or a DNG. */
  public List<String> colorFlags() {
    return options.colorFlags();
  }

  /** Returns the rate that the latest record's duration gives. */
  public Optional<Ratio> frameRate() {
    return recorded
        .frameDuration()
        .map(duration -> TimeUnit.MICROSECONDS.convert(duration))
        .filter(micros -> micros > 0 && micros <= Integer.MAX_VALUE)
        .map(Sensor::rate);
  }

  /** Durations are whole microseconds, so 33333 means 30 frames a second. */
  private static Ratio rate(long micros) {
    long whole = Math.round((double) MICROS / micros);
    return Math.abs(whole * micros - MICROS) < whole
        ? new Ratio((int) whole, 1)
        : new Ratio((int) MICROS, (int) micros);
  }

  private SensorMetadata levelled() {
    if (options.blackLevel != null) {
      return recorded.withBlackLevel(options.blackLevel);
    }
    if (recorded.blackLevels().isPresent()) {
      return recorded;
    }
    Optional<SensorMode> mode = SensorMode.sized(latest().layout());
    int black = mode.isPresent() ? mode.get().black() : USUAL_BLACK;
    String whose = mode.isPresent() ? ", an " + mode.get().sensor() + "'s" : "";
    terminal.note(
        "taking black as " + black + " of 65536" + whose + " (see --black-level, --metadata)");
    return recorded.withBlackLevel(black);
  }

  /** Measures once, so that a recording's colours do not waver. */
  private Development greyWorld(SensorMetadata levelled) {
    if (measured == null) {
      measured = samples().greyWorld(latest(), levelled.applyTo(Development.NEUTRAL));
      terminal.note(
          String.format(
              Locale.ROOT,
              "the colour is a guess: grey-world gives gains of %.2f,%.2f (see --white-balance,"
                  + " --metadata)",
              measured.redGain(),
              measured.blueGain()));
    }
    return measured;
  }

  private Frame latest() {
    return Objects.requireNonNull(frame, "no frame has been read");
  }

  @Override
  public void close() throws IOException {
    if (side != null) {
      side.close();
    }
  }
}
