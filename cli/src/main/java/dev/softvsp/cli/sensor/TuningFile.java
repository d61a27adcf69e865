package dev.softvsp.cli.sensor;

import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.io.Tuning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Fits a tuning file to the sensor mode that its name and a frame's size point to. */
final class TuningFile {
  /** A mode that reads this fraction of each side needs the whole of the lens shading. */
  private static final double NEARLY_ALL = 0.97;

  /** Widths such as 1280 and 1920 are multiples of this, and may come from any sensor. */
  private static final int ROUND_WIDTH = 160;

  private final Path path;
  private final Tuning whole;
  private final Terminal terminal;

  TuningFile(Path path, Terminal terminal) throws IOException {
    this.path = path;
    this.terminal = terminal;
    whole = Tuning.read(path);
  }

  Tuning fittedTo(FrameLayout layout) {
    Optional<Camera> named = Camera.ofTuning(path);
    if (named.isEmpty()) {
      return whole;
    }
    for (SensorMode mode : SensorMode.ALL) {
      if (mode.camera() == named.get() && mode.fits(layout)) {
        return croppedTo(mode);
      }
    }
    Optional<SensorMode> other = SensorMode.sized(layout);
    if (other.isPresent() && layout.width() % ROUND_WIDTH != 0) {
      terminal.note(
          "%s: is named for the %s, but %sx%s is a mode of the %s (see --tuning)"
              .formatted(path, named.get(), layout.width(), layout.height(), other.get().camera()));
    }
    return whole;
  }

  private Tuning croppedTo(SensorMode mode) {
    SensorMode.Area area = mode.area();
    double across = mode.camera().width;
    double down = mode.camera().height;
    if (Math.min(area.width() / across, area.height() / down) >= NEARLY_ALL) {
      return whole;
    }
    terminal.note(
        "taking the lens shading of the %s's %sx%s mode, which reads %sx%s+%s+%s of the sensor"
            .formatted(
                mode.camera(),
                mode.width(),
                mode.height(),
                area.width(),
                area.height(),
                area.left(),
                area.top()));
    return whole.withSensorArea(
        area.left() / across, area.top() / down, area.width() / across, area.height() / down);
  }
}
