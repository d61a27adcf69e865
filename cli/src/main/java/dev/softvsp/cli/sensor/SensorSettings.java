package dev.softvsp.cli.sensor;

import dev.softvsp.Pipeline;
import dev.softvsp.RawBuilder;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.io.Ratio;
import dev.softvsp.io.SensorMetadata;
import dev.softvsp.io.Tuning;
import dev.softvsp.io.stream.SensorSamples;
import dev.softvsp.ops.Development;
import java.io.Closeable;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the latest raw frame: in order of priority, from flags, the metadata, the tuning
 * file and defaults. A default gets a note when it is first used.
 */
public final class SensorSettings implements Closeable {

  private static final long MICROS = 1_000_000;
  private static final String TUNING_ADVICE =
      "for the Pi's own colours, give --tuning the camera's file from"
          + " /usr/share/libcamera/ipa/rpi/pisp (Pi 5) or vc4 (older)";

  private final DevelopOptions options;
  private final Terminal terminal;
  private final @Nullable TuningFile tuningFile;
  private final @Nullable SideFile sideFile;
  private final Set<Camera> namedCameras = EnumSet.noneOf(Camera.class);
  private SensorMetadata recorded = SensorMetadata.EMPTY;
  private @Nullable Frame frame;
  private @Nullable Tuning tuning;

  /** Checks on the first frame; null from the second on. */
  private @Nullable LevelDiagnostics diagnostics;

  private @Nullable List<Double> measuredGains;
  private @Nullable Double measuredExposure;

  public SensorSettings(DevelopOptions options, Terminal terminal) throws IOException {
    this.options = options;
    this.terminal = terminal;
    tuningFile = options.tuning == null ? null : new TuningFile(options.tuning, terminal);
    sideFile = options.metadata == null ? null : new SideFile(options.metadata, terminal);
  }

  /** Takes note of a sensor that the input's header names. An unknown one is ignored. */
  public void addNamedCamera(String name) {
    Camera.named(name).ifPresent(namedCameras::add);
  }

  /** Moves on to a frame, which has this number in the file. */
  public void advance(Frame next, long number) throws IOException {
    FrameLayout layout = next.layout();
    if (tuningFile != null && (frame == null || !frame.layout().equals(layout))) {
      tuning = tuningFile.fittedTo(layout);
    }
    diagnostics = null;
    if (frame == null && layout.format().family() == ColorFamily.RAW) {
      diagnostics =
          new LevelDiagnostics(layout.format(), new LevelPercentiles(next, this::samples));
      diagnostics.checkDepth().ifPresent(terminal::note);
    }
    frame = next;
    if (sideFile != null) {
      recorded = sideFile.recordOf(number);
    }
  }

  /** Takes note that the file has ended after so many frames. */
  public void finish(long frames) throws IOException {
    if (sideFile != null) {
      sideFile.finish(frames);
    }
  }

  /** Starts a pipeline for frames like the latest. */
  public RawBuilder samples() {
    return samples(latest().layout());
  }

  private RawBuilder samples(FrameLayout layout) {
    RawBuilder samples = Pipeline.fromRaw(layout);
    return options.pispOffset == null ? samples : samples.pispOffset(options.pispOffset);
  }

  /** Returns how to develop the latest frame. */
  public Development development() {
    Development settings =
        (tuning == null ? metadata().applyTo(Development.NEUTRAL) : tuning.development(metadata()))
            .withLinear(options.linear);
    Development exposed =
        switch (options.exposure) {
          case null -> settings;
          case DevelopOptions.FixedExposure(double gain) -> settings.withExposure(gain);
          case DevelopOptions.AutoExposure _ -> settings.withExposure(autoExposure(settings));
        };
    if (diagnostics != null) {
      diagnostics.checkGains(exposed).ifPresent(terminal::note);
    }
    return exposed;
  }

  /** Returns the latest frame's record, with the black level, white balance and matrix settled. */
  public SensorMetadata metadata() {
    SensorMetadata stated = recorded;
    if (options.blackLevel != null) {
      stated = stated.withBlackLevel(options.blackLevel);
    }
    if (options.balance instanceof DevelopOptions.Gains(double red, double blue)) {
      stated = stated.withGains(red, blue);
    }
    SensorMetadata calibrated = completed(stated);
    if (calibrated.blackLevels().isEmpty()) {
      stated = stated.withBlackLevel(usualBlack());
    }
    if (latest().layout().format().mosaic().orElseThrow() == Mosaic.MONO) {
      if (options.balance != null) {
        terminal.note("--white-balance does nothing for a mono sensor");
      }
    } else if (options.balance instanceof DevelopOptions.GreyWorld
        || calibrated.gains().isEmpty()) {
      List<Double> gains = greyWorld(stated);
      stated = stated.withGains(gains.get(0), gains.get(1));
    }
    SensorMetadata settled = completed(stated);
    if (diagnostics != null) {
      diagnostics.checkLevels(settled.applyTo(Development.NEUTRAL)).ifPresent(terminal::note);
    }
    return settled;
  }

  private SensorMetadata completed(SensorMetadata known) {
    return tuning == null ? known : tuning.complete(known);
  }

  /** Returns whether a flag was given that only a developed picture can show. */
  public boolean changesTones() {
    return options.exposure != null || options.linear;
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
        .map(SensorSettings::rate);
  }

  /** Durations are whole microseconds, so 33333 means 30 frames a second. */
  private static Ratio rate(long micros) {
    long whole = Math.round((double) MICROS / micros);
    return Math.abs(whole * micros - MICROS) < whole
        ? new Ratio((int) whole, 1)
        : new Ratio((int) MICROS, (int) micros);
  }

  private int usualBlack() {
    // A series that mixes cameras goes by each frame's size, as a bare dump does.
    Optional<Camera> camera =
        namedCameras.size() == 1
            ? namedCameras.stream().findFirst()
            : SensorMode.sized(latest().layout()).map(SensorMode::camera);
    int black = camera.isPresent() ? camera.get().black() : SensorSamples.USUAL_BLACK;
    String whose = camera.isPresent() ? ", an " + camera.get() + "'s" : "";
    terminal.note(
        "taking black as " + black + " of 65536" + whose + " (see --black-level, --metadata)");
    return black;
  }

  /** Measures once, so that a recording's colours do not drift. */
  private List<Double> greyWorld(SensorMetadata known) {
    if (measuredGains == null) {
      if (tuning == null) {
        Development grey = samples().greyWorld(latest(), known.applyTo(Development.NEUTRAL));
        measuredGains = List.of(grey.redGain(), grey.blueGain());
      } else {
        measuredGains = tuning.greyWorld(samples(), latest(), known).gains().orElseThrow();
      }
      terminal.note(
          String.format(
              Locale.ROOT,
              "the colour is a guess: grey-world gives gains of %.2f,%.2f (see --white-balance,"
                  + " --metadata)%s",
              measuredGains.get(0),
              measuredGains.get(1),
              tuning == null ? "; " + TUNING_ADVICE : ""));
    }
    return measuredGains;
  }

  /** Measures once, so that a recording does not flicker. */
  private double autoExposure(Development settings) {
    if (measuredExposure == null) {
      measuredExposure = samples().autoExposure(latest(), settings).exposure();
      terminal.note(
          String.format(
              Locale.ROOT,
              "taking --exposure as %.2f, measured on the first frame",
              measuredExposure));
    }
    return measuredExposure;
  }

  private Frame latest() {
    return Objects.requireNonNull(frame, "no frame has been read");
  }

  @Override
  public void close() throws IOException {
    if (sideFile != null) {
      sideFile.close();
    }
  }
}
