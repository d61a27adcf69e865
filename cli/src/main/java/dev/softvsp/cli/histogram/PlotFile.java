package dev.softvsp.cli.histogram;

import dev.softvsp.Pipeline;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.BufferedImages;
import dev.softvsp.io.FrameWriter;
import dev.softvsp.io.StreamHeader;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;

/** Writes the sum of all frames as a picture. */
final class PlotFile implements HistogramSink {
  private final HistogramLabels labels;
  private final Path path;
  private final HistogramTotals totals = new HistogramTotals();
  private final FrameWriter writer;

  PlotFile(HistogramLabels labels, Path path) throws IOException {
    this.labels = labels;
    this.path = path;
    FrameLayout layout = FrameLayout.of(PixelFormat.RGB, Plot.WIDTH, Plot.height(labels));
    writer = FrameWriter.create(path, StreamHeader.of(layout));
  }

  @Override
  public void accept(FrameHistograms histograms) {
    totals.add(histograms);
  }

  @Override
  public void finish() throws IOException {
    Frame drawn = BufferedImages.toFrame(draw());
    Pipeline toRgb = Pipeline.from(drawn.layout()).to(PixelFormat.RGB);
    Frame picture = Frame.allocate(toRgb.output());
    toRgb.run(drawn, picture);
    writer.write(picture);
    writer.commit();
  }

  private BufferedImage draw() throws IOException {
    try {
      Plot.loadFonts();
    } catch (LinkageError | InternalError | RuntimeException e) {
      throw new IOException(
          path
              + ": Java finds no font for the labels; install fontconfig and a font, such as"
              + " fonts-dejavu-core",
          e);
    }
    return new Plot(labels, totals).draw();
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }
}
