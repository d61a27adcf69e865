package dev.softvsp.cli.convert;

import dev.softvsp.PipelineBuilder;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.io.TableFile;
import dev.softvsp.ops.Sharpness;
import java.util.List;

/** What happens to a picture between scaling and rotation, in order. */
record Effects(List<Sharpness> filters, List<Overlay.Layer> layers, List<TableFile> tables) {
  /** Adds them all. V4L2 tables apply in the input's family, whatever came before them. */
  PipelineBuilder applyTo(PipelineBuilder scaled, ColorFamily inputFamily, Terminal terminal) {
    PipelineBuilder picture = scaled;
    for (Sharpness filter : filters) {
      picture = picture.sharpen(filter);
    }
    for (Overlay.Layer layer : layers) {
      picture = layer.over(picture, terminal);
    }
    for (TableFile table : tables) {
      picture = table.applyTo(picture, inputFamily);
    }
    return picture;
  }

  /** Returns whether an effect works in RGB, so that a YCbCr input's matrix and range matter. */
  boolean involveRgb() {
    return tables.stream().anyMatch(TableFile::isCube)
        || layers.stream().anyMatch(layer -> layer.picture().family() != ColorFamily.YCBCR);
  }

  boolean isEmpty() {
    return filters.isEmpty() && layers.isEmpty() && tables.isEmpty();
  }
}
