package dev.softvsp;

import dev.softvsp.engine.graph.Input;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import dev.softvsp.engine.picture.Geometry;
import dev.softvsp.engine.raw.Developer;
import dev.softvsp.engine.raw.GreyWorld;
import dev.softvsp.engine.raw.RawCodec;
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
  private static final int PI_OFFSET = 2048;

  private final Input input;
  private final int offset;
  private final Window window;

  private record Window(int x, int y, int width, int height) {}

  RawBuilder(FrameLayout layout) {
    this(new Input(layout, null), PI_OFFSET, new Window(0, 0, layout.width(), layout.height()));
    if (layout.format().family() != ColorFamily.RAW) {
      throw new IllegalArgumentException(
          layout.format() + " is not a sensor's format; use Pipeline.from");
    }
  }

  private RawBuilder(Input input, int offset, Window window) {
    this.input = input;
    this.offset = offset;
    this.window = window;
  }

  /**
   * Sets what PiSP compression subtracts before coding and adds after decoding. It is not stored,
   * and is not the black level. The default is the Pi's, 2048.
   */
  public RawBuilder pispOffset(int value) {
    if (value < 0 || value > 0xFFFF) {
      throw new IllegalArgumentException("the PiSP offset is " + value + "; it must be 0 to 65535");
    }
    return new RawBuilder(input, value, window);
  }

  /** Keeps a rectangle. An odd corner changes the {@link #mosaic()}. */
  public RawBuilder crop(int x, int y, int width, int height) {
    Geometry.requireInside(x, y, width, height, width(), height());
    return new RawBuilder(input, offset, new Window(window.x + x, window.y + y, width, height));
  }

  /** Returns the width at this point. */
  public int width() {
    return window.width;
  }

  /** Returns the height at this point. */
  public int height() {
    return window.height;
  }

  /** Returns the order of colours at this point. */
  public Mosaic mosaic() {
    return Sites.shifted(input.layout().format().mosaic().orElseThrow(), window.x, window.y);
  }

  /** Continues with the picture: RGB, or for a mono sensor, full-range grey. */
  public PipelineBuilder develop(Development settings) {
    if (mosaic() != Mosaic.MONO && Math.min(width(), height()) < 2) {
      throw new IllegalArgumentException(
          "a " + width() + "x" + height() + " mosaic lacks a colour; it takes 2x2 to develop");
    }
    return new PipelineBuilder(
        Ends.reading(input), Developer.develop(samples(), mosaic(), white(), settings));
  }

  /** Returns settings whose gains make a frame grey on average, leaving out what is overexposed. */
  public Development greyWorld(Frame frame, Development settings) {
    Program.requireMatch("input", input.layout(), frame);
    if (mosaic() == Mosaic.MONO || height() < 2) {
      return settings.withGains(1, 1);
    }
    Line rows = GreyWorld.sampleOf(samples());
    FrameLayout layout =
        FrameLayout.of(PixelFormat.raw(mosaic(), RawCoding.BITS_16), width(), rows.height());
    Pipeline decode = new Pipeline(new Program(Ends.reading(input), List.of(rows)), layout, 1);

    byte[] samples = new byte[Math.toIntExact(decode.output().byteSize())];
    decode.run(frame, Frame.wrap(decode.output(), samples));
    return GreyWorld.balance(samples, width(), mosaic(), settings);
  }

  /**
   * Finishes the pipeline by storing the samples. They are shifted left if the depth grows, and
   * rounded if it shrinks. PiSP's block code takes the finest quantiser that fits.
   */
  public Pipeline to(RawCoding coding) {
    FrameLayout output = FrameLayout.of(PixelFormat.raw(mosaic(), coding), width(), height());
    boolean unchanged = coding == coding() && window.x == 0;
    int rowBytes = output.format().rowBytes(0, width());
    Line plane =
        unchanged
            ? stored().columns(0, rowBytes)
            : RawCodec.encode(samples(), coding, offset, rowBytes);
    return new Pipeline(new Program(Ends.reading(input), List.of(plane)), output, 1);
  }

  private RawCoding coding() {
    return input.layout().format().coding().orElseThrow();
  }

  private int white() {
    return (0xFFFF << (16 - coding().bits())) & 0xFFFF;
  }

  private Line stored() {
    return new Stage.Read(input, 0).output(0).selectRows(height(), y -> window.y + y);
  }

  private Line samples() {
    return RawCodec.decode(stored(), coding(), offset).columns(2 * window.x, 2 * width());
  }
}
