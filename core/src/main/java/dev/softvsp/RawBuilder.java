package dev.softvsp;

import dev.softvsp.engine.graph.FrameInput;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import dev.softvsp.engine.picture.Geometry;
import dev.softvsp.engine.raw.Developer;
import dev.softvsp.engine.raw.Metering;
import dev.softvsp.engine.raw.RawCodec;
import dev.softvsp.engine.raw.RawSamples;
import dev.softvsp.engine.raw.SensorWindow;
import dev.softvsp.engine.raw.Sites;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.RawCoding;
import dev.softvsp.ops.Development;
import java.util.List;

/**
 * Starts a pipeline for a sensor's samples, which are either developed into a picture or stored in
 * another coding. Get one from {@link Pipeline#fromRaw}. Like a {@link PipelineBuilder}, it is
 * immutable.
 *
 * {@snippet :
 * Pipeline preview =
 *     Pipeline.fromRaw(FrameLayout.of(PixelFormat.BGGR_COMP1, 2304, 1296))
 *         .develop(Development.NEUTRAL.withBlackLevel(4096).withGains(1.9, 1.6))
 *         .scale(1280, 720)
 *         .to(PixelFormat.BGRA);
 * }
 */
public final class RawBuilder {
  private static final int DEFAULT_PISP_OFFSET = 2048;
  private static final int MAX_SAMPLE = 0xFFFF;

  private final FrameInput input;
  private final int offset;
  private final SensorWindow window;

  RawBuilder(FrameLayout layout) {
    this(
        new FrameInput(layout, null),
        DEFAULT_PISP_OFFSET,
        SensorWindow.whole(layout.width(), layout.height()));
    if (layout.format().family() != ColorFamily.RAW) {
      throw new IllegalArgumentException(
          layout.format() + " is not a sensor's format; use Pipeline.from");
    }
  }

  private RawBuilder(FrameInput input, int offset, SensorWindow window) {
    this.input = input;
    this.offset = offset;
    this.window = window;
  }

  /**
   * Sets what the compression of PiSP, the Raspberry Pi 5's image signal processor, subtracts
   * before coding and adds after decoding. It is not stored, and is not the black level. The
   * default is the Pi's, 2048.
   */
  public RawBuilder pispOffset(int value) {
    if (value < 0 || value > MAX_SAMPLE) {
      throw new IllegalArgumentException("the PiSP offset is " + value + "; it must be 0 to 65535");
    }
    return new RawBuilder(input, value, window);
  }

  /** Keeps a rectangle. An odd {@code x} or {@code y} changes the {@link #mosaic()}. */
  public RawBuilder crop(int x, int y, int width, int height) {
    Geometry.requireInside(x, y, width, height, width(), height());
    return new RawBuilder(input, offset, window.crop(x, y, width, height));
  }

  /** Returns the width at this point. */
  public int width() {
    return window.width();
  }

  /** Returns the height at this point. */
  public int height() {
    return window.height();
  }

  /** Returns the Bayer pattern at this point. */
  public Mosaic mosaic() {
    return Sites.shifted(input.layout().format().mosaic().orElseThrow(), window.x(), window.y());
  }

  /**
   * Demosaics and develops the samples, and continues with the picture: RGB, or for a mono sensor,
   * full-range grey.
   */
  public PipelineBuilder develop(Development settings) {
    requireAllColors();
    return new PipelineBuilder(Resources.reading(input), Developer.develop(samples(), settings));
  }

  /**
   * Finishes the pipeline by developing at 16 bits throughout. It writes {@link PixelFormat#RGB48},
   * or for a mono sensor, {@link PixelFormat#MONO_16}. The operations of {@link PipelineBuilder}
   * work at 8 bits, so {@link #crop} is the only operation that can be combined with it.
   */
  public Pipeline developTo16Bits(Development settings) {
    requireAllColors();
    PixelFormat format = mosaic() == Mosaic.MONO ? PixelFormat.MONO_16 : PixelFormat.RGB48;
    return pipelineWriting(Developer.developDeep(samples(), settings), format);
  }

  private void requireAllColors() {
    if (mosaic() != Mosaic.MONO && Math.min(width(), height()) < 2) {
      throw new IllegalArgumentException(
          "a " + width() + "x" + height() + " mosaic lacks a colour; it takes 2x2 to develop");
    }
  }

  /**
   * Returns settings whose white balance gains make a frame grey on average, leaving out what is
   * overexposed.
   */
  public Development greyWorld(Frame frame, Development settings) {
    RunChecks.requireMatch("input", input.layout(), frame);
    return mosaic() == Mosaic.MONO || height() < 2
        ? settings.withGains(1, 1)
        : meter(frame).greyWorld(settings);
  }

  /**
   * Returns settings whose exposure, from 1 to 256, brings a dim frame to mid-grey on average, but
   * clips at most one more pixel in a hundred. Measure once for a recording, or it will flicker.
   */
  public Development autoExposure(Frame frame, Development settings) {
    RunChecks.requireMatch("input", input.layout(), frame);
    return meter(frame).autoExposure(settings);
  }

  private Metering meter(Frame frame) {
    RawSamples samples = samples();
    Pipeline decode =
        pipelineWriting(Metering.rowsOf(samples), PixelFormat.raw(mosaic(), RawCoding.BITS_16));
    byte[] words = new byte[Math.toIntExact(decode.output().byteSize())];
    decode.run(frame, Frame.wrap(decode.output(), words));
    return new Metering(samples, words);
  }

  /**
   * Finishes the pipeline by storing the samples. They are shifted left if the depth grows, and
   * rounded if it shrinks. PiSP's block code takes the finest quantiser that fits.
   */
  public Pipeline to(RawCoding coding) {
    PixelFormat format = PixelFormat.raw(mosaic(), coding);
    boolean unchanged = coding == coding() && window.x() == 0;
    int rowBytes = format.rowBytes(0, width());
    return pipelineWriting(
        unchanged
            ? codedRows().columns(0, rowBytes)
            : RawCodec.encode(samples().words(), coding, offset, rowBytes),
        format);
  }

  private Pipeline pipelineWriting(Line plane, PixelFormat format) {
    FrameLayout output = FrameLayout.of(format, width(), plane.height());
    return new Pipeline(new PlanRunner(Resources.reading(input), List.of(plane)), output, 1);
  }

  private RawCoding coding() {
    return input.layout().format().coding().orElseThrow();
  }

  private Line codedRows() {
    return new Stage.Read(input, 0).output(0).selectRows(height(), y -> window.y() + y);
  }

  private RawSamples samples() {
    Line words =
        RawCodec.decode(codedRows(), coding(), offset).columns(2 * window.x(), 2 * width());
    int white = (MAX_SAMPLE << (Short.SIZE - coding().bits())) & MAX_SAMPLE;
    return new RawSamples(words, mosaic(), white, window);
  }
}
