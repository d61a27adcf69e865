package dev.softvsp.dist;

import dev.softvsp.Pipeline;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.SensorMetadata;
import dev.softvsp.rcar.VspmJob;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** The base of each compiled example. It has the variables that examples use without declaring. */
public abstract class Example {
  protected final int width = 1920;
  protected final int height = 1080;
  protected final byte[] bytes = new byte[2048 * 1088 * 3 / 2];
  protected final FrameLayout layout = FrameLayout.of(PixelFormat.NV12, width, height);
  protected final Frame frame = Frame.allocate(layout);
  protected final Frame camera = frame;
  protected final Frame logo = Frame.allocate(FrameLayout.of(PixelFormat.BGRA, 64, 32));
  protected final Pipeline pipeline = Pipeline.from(layout).to(PixelFormat.BGRA);
  protected final Frame screen = Frame.allocate(pipeline.output());
  protected final BufferedImage image = new BufferedImage(64, 32, BufferedImage.TYPE_INT_RGB);
  protected final Path folder = Path.of(".");

  /** The page's first JSON block. */
  protected String json;

  // Only Javadoc's snippets use the rest, and they are not run.
  protected ByteBuffer y;
  protected ByteBuffer u;
  protected ByteBuffer v;
  protected int yRowStride;
  protected int uvRowStride;
  protected int uvPixelStride;
  protected SensorMetadata metadata;
  protected VspmJob job;
  protected Path socket;
  protected ProcessBuilder program;

  protected Example() {}

  protected abstract void run() throws Exception;
}
