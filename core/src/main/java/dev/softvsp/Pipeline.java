package dev.softvsp;

import dev.softvsp.engine.graph.Input;
import dev.softvsp.engine.pack.Packer;
import dev.softvsp.engine.pack.Unpacker;
import dev.softvsp.engine.picture.Geometry;
import dev.softvsp.engine.picture.Habits;
import dev.softvsp.engine.picture.Picture;
import dev.softvsp.engine.run.Plan;
import dev.softvsp.engine.scale.Axis;
import dev.softvsp.engine.scale.Shape;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Plane;
import dev.softvsp.ops.ChromaFilter;
import dev.softvsp.ops.Convention;
import dev.softvsp.ops.Rotation;
import dev.softvsp.ops.ScaleFilter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * Converts, crops, scales and turns frames, in one pass over them.
 *
 * {@snippet :
 * Frame camera = Frame.wrap(PixelFormat.NV12, 1920, 1080, bytes);
 * Pipeline preview = Pipeline.from(camera.layout()).scale(1280, 720).to(PixelFormat.BGRA);
 * Frame screen = Frame.allocate(preview.output());
 * preview.run(camera, screen);
 * }
 *
 * <p>A pipeline is checked and planned when it is built, so build it once and keep it. It is
 * immutable, and any number of threads may run it at once. Its output is the same on every
 * processor, with any number of threads, and with or without the vector module.
 */
public final class Pipeline {
  private final List<FrameLayout> inputs;
  private final FrameLayout output;
  private final Plan plan;
  private final int threads;

  Pipeline(List<FrameLayout> inputs, FrameLayout output, Plan plan, int threads) {
    this.inputs = inputs;
    this.output = output;
    this.plan = plan;
    this.threads = threads;
  }

  /** Starts a pipeline for frames of a layout, under {@link Convention#DEFAULT}. */
  public static Builder from(FrameLayout input) {
    return from(input, Convention.DEFAULT);
  }

  /** Starts a pipeline for frames of a layout. */
  public static Builder from(FrameLayout input, Convention convention) {
    Input source = new Input(input);
    Habits habits =
        new Habits(Objects.requireNonNull(convention, "convention"), ChromaFilter.BILINEAR);
    return new Builder(List.of(source), Unpacker.unpack(source, habits));
  }

  /** Returns the layout of the frames that this pipeline reads. */
  public FrameLayout input() {
    return inputs.getFirst();
  }

  /** Returns the layout of the frames that this pipeline writes. */
  public FrameLayout output() {
    return output;
  }

  /**
   * Returns this pipeline with each run shared among up to so many threads, the caller's included.
   * Frames in a confined arena are always processed on the calling thread.
   */
  public Pipeline withThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("the thread count is " + count + "; it must be 1 or more");
    }
    return new Pipeline(inputs, output, plan, count);
  }

  /**
   * Processes one frame. The two frames may share memory, at the cost of a copy. Their samples are
   * taken to mean what the pipeline's own layouts say.
   *
   * @throws IllegalArgumentException if a frame's format or size is not the pipeline's, or the
   *     output is read-only; nothing has then been written
   */
  public void run(Frame in, Frame out) {
    requireMatch("input", input(), in);
    requireMatch("output", output, out);
    for (Plane plane : out.planes()) {
      if (plane.memory().isReadOnly()) {
        throw new IllegalArgumentException("the output frame is read-only");
      }
    }
    plan.run(List.of(in), out, threads);
  }

  private static void requireMatch(String role, FrameLayout expected, Frame frame) {
    FrameLayout actual = frame.layout();
    if (actual.format() != expected.format()
        || actual.width() != expected.width()
        || actual.height() != expected.height()) {
      throw new IllegalArgumentException(
          "the " + role + " frame is " + actual + ", but the pipeline was built for " + expected);
    }
  }

  /**
   * Blocks, typically for a second or two, until this pipeline runs at full speed. Calling it is
   * optional: otherwise runs start on scalar code, and move to vector code as a background thread
   * gets it compiled.
   */
  public void warmUp() {
    plan.warmUp();
  }

  /** Describes the plan and which kernels are active, for people. The wording may change. */
  public String explain() {
    return this + "\n" + plan.explain();
  }

  Plan plan() {
    return plan;
  }

  @Override
  public String toString() {
    return input() + " to " + output;
  }

  /**
   * Lists a pipeline's operations, in the order in which they apply. A builder is immutable: each
   * method returns a new one, and throws {@link IllegalArgumentException} at a mistake.
   */
  public static final class Builder {
    private final List<Input> inputs;
    private final Picture picture;

    private Builder(List<Input> inputs, Picture picture) {
      this.inputs = inputs;
      this.picture = picture;
    }

    private Builder with(Picture next) {
      return new Builder(inputs, next);
    }

    /** Returns the picture's width at this point. */
    public int width() {
      return picture.width();
    }

    /** Returns the picture's height at this point. */
    public int height() {
      return picture.height();
    }

    /** Chooses how later operations bring subsampled chroma up to full size. */
    public Builder chromaFilter(ChromaFilter filter) {
      Objects.requireNonNull(filter, "filter");
      return with(picture.withHabits(new Habits(picture.habits().convention(), filter)));
    }

    /** Keeps a rectangle, which may start and end on any pixel. */
    public Builder crop(int x, int y, int width, int height) {
      if (Math.min(x, y) < 0
          || Math.min(width, height) < 1
          || x > width() - width
          || y > height() - height) {
        throw new IllegalArgumentException(
            String.format(
                Locale.ROOT,
                "the crop %dx%d+%d+%d does not fit in the %dx%d picture",
                width,
                height,
                x,
                y,
                width(),
                height()));
      }
      return with(Geometry.crop(picture, x, y, width, height));
    }

    /** Resizes with {@link ScaleFilter#MULTI_TAP}. */
    public Builder scale(int width, int height) {
      return scale(width, height, ScaleFilter.MULTI_TAP);
    }

    /** Resizes by any factor, alpha included. */
    public Builder scale(int width, int height, ScaleFilter filter) {
      FrameLayout size = picture.layout().withSize(width, height);
      Axis columns = axis(width(), size.width());
      Axis rows = axis(height(), size.height());
      return with(Geometry.scale(picture, Shape.of(filter), columns, rows, width, height));
    }

    private Axis axis(int from, int to) {
      return picture.habits().isHardware() ? Axis.cornerToCorner(from, to) : Axis.centred(from, to);
    }

    /** Turns clockwise. */
    public Builder rotate(Rotation rotation) {
      return switch (rotation) {
        case NONE -> this;
        case CLOCKWISE_90 -> with(Geometry.transpose(Geometry.flipVertical(picture)));
        case CLOCKWISE_180 -> flipHorizontal().flipVertical();
        case CLOCKWISE_270 -> with(Geometry.flipVertical(Geometry.transpose(picture)));
      };
    }

    /** Mirrors left to right. */
    public Builder flipHorizontal() {
      return with(Geometry.flipHorizontal(picture));
    }

    /** Mirrors top to bottom. */
    public Builder flipVertical() {
      return with(Geometry.flipVertical(picture));
    }

    /**
     * Returns the layout that {@link #to(PixelFormat)} would write. A YCbCr picture keeps its
     * colour space and siting; any other gets those of {@link FrameLayout#of}. Alpha is straight
     * unless the picture's is premultiplied.
     */
    public FrameLayout outputLayout(PixelFormat format) {
      FrameLayout own = picture.layout();
      return picture.family() == ColorFamily.YCBCR
          ? own.withFormat(format)
          : FrameLayout.of(format, width(), height())
              .withScan(own.scan())
              .withPremultiplied(own.isPremultiplied());
    }

    /** Finishes the pipeline, writing the layout that {@link #outputLayout} describes. */
    public Pipeline to(PixelFormat format) {
      return to(outputLayout(format));
    }

    /** Finishes the pipeline, converting to a layout of the picture's size. */
    public Pipeline to(FrameLayout output) {
      if (output.width() != width() || output.height() != height()) {
        throw new IllegalArgumentException(
            "the picture is "
                + width()
                + "x"
                + height()
                + " but the output is "
                + output
                + "; scale or crop it first");
      }
      Plan plan = new Plan(inputs, Packer.pack(picture, output));
      return new Pipeline(inputs.stream().map(Input::layout).toList(), output, plan, 1);
    }
  }
}
