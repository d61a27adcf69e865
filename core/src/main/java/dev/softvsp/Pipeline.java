package dev.softvsp;

import dev.softvsp.engine.blend.Composite;
import dev.softvsp.engine.graph.FrameInput;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.pack.Packer;
import dev.softvsp.engine.pack.Unpacker;
import dev.softvsp.engine.picture.Picture;
import dev.softvsp.engine.picture.PictureOptions;
import dev.softvsp.engine.run.ExecutionPlan;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Plane;
import dev.softvsp.manager.Abilities;
import dev.softvsp.manager.Engine;
import dev.softvsp.manager.Job;
import dev.softvsp.ops.Convention;
import dev.softvsp.text.Layouts;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;

/**
 * Converts, scales, blends, grades and rotates frames, in one pass over them.
 *
 * {@snippet :
 * Frame camera = Frame.wrap(PixelFormat.NV12, 1920, 1080, bytes);
 * Pipeline preview = Pipeline.from(camera.layout()).scale(1280, 720).overlay(logo, 16, 16).to(PixelFormat.BGRA);
 * Frame screen = Frame.allocate(preview.output());
 * preview.run(camera, screen);
 * }
 *
 * <p>A pipeline is checked and planned when it is built, so build it once and keep it. It is
 * immutable, and any number of threads may run it at once. Its output is the same on every
 * processor, with any number of threads, and with or without the vector module.
 */
public final class Pipeline {
  private final PlanRunner runner;
  private final FrameLayout output;
  private final int threads;
  private final AtomicBoolean warned = new AtomicBoolean();

  Pipeline(PlanRunner runner, FrameLayout output, int threads) {
    this.runner = runner;
    this.output = output;
    this.threads = RunChecks.checkedThreads(threads);
  }

  /** Plans the pipeline that converts a finished picture to the output layout. */
  static Pipeline writing(FrameLayout output, Resources resources, Composite composite) {
    Picture picture = composite.picture();
    if (output.width() != picture.width() || output.height() != picture.height()) {
      throw new IllegalArgumentException(
          "the picture is "
              + picture.width()
              + "x"
              + picture.height()
              + " but the output is "
              + Layouts.brief(output)
              + "; scale or crop it first");
    }
    List<Line> planes = Packer.pack(composite.closestTo(output.format().family()), output);
    return new Pipeline(
        new PlanRunner(resources.converting(picture.family(), output.format().family()), planes),
        output,
        1);
  }

  /** Starts a pipeline for frames of a layout, under {@link Convention#DEFAULT}. */
  public static PipelineBuilder from(FrameLayout input) {
    return from(input, Convention.DEFAULT);
  }

  /** Starts a pipeline for frames of a layout. */
  public static PipelineBuilder from(FrameLayout input, Convention convention) {
    return from(new FrameInput(input, null), convention);
  }

  /**
   * Starts a pipeline that reads this frame's memory on every run, so {@code run} takes no frame
   * for it.
   */
  public static PipelineBuilder from(Frame input) {
    return from(input, Convention.DEFAULT);
  }

  /** As {@link #from(Frame)}, under a convention. */
  public static PipelineBuilder from(Frame input, Convention convention) {
    return from(new FrameInput(input.layout(), input), convention);
  }

  /** Starts a pipeline for a sensor's samples: frames of the family {@link ColorFamily#RAW}. */
  public static RawBuilder fromRaw(FrameLayout input) {
    return new RawBuilder(input);
  }

  private static PipelineBuilder from(FrameInput input, Convention convention) {
    if (input.layout().format().family() == ColorFamily.RAW) {
      throw new IllegalArgumentException(
          input.layout().format()
              + " holds a sensor's samples; start with Pipeline.fromRaw and develop them");
    }
    return new PipelineBuilder(
        Resources.reading(input), Unpacker.unpack(input, PictureOptions.of(convention)));
  }

  /**
   * Starts a pipeline from a picture of one colour (the R-Car VSP's virtual input).
   *
   * @param color as {@link PipelineBuilder} describes
   */
  public static PipelineBuilder solid(
      ColorFamily family, int width, int height, int color, Convention convention) {
    return new PipelineBuilder(
        Resources.reading(),
        Picture.solid(family, width, height, color, PictureOptions.of(convention)));
  }

  /**
   * Returns the layout of the first of {@link #inputs()}.
   *
   * @throws java.util.NoSuchElementException if the pipeline is given no frames
   */
  public FrameLayout input() {
    return inputs().getFirst();
  }

  /** Returns the layouts of the frames that a run is given: the main one, then layers as added. */
  public List<FrameLayout> inputs() {
    return runner.unboundInputs();
  }

  /** Returns the layout of the frames that this pipeline writes. */
  public FrameLayout output() {
    return output;
  }

  /**
   * Returns this pipeline with each run shared among up to {@code count} threads, the caller's
   * included. Frames in a confined arena are always processed on the calling thread.
   */
  public Pipeline withThreads(int count) {
    return new Pipeline(runner, output, count);
  }

  /**
   * Processes one frame. The two frames may share memory, at the cost of a copy. Their samples are
   * taken to mean what the pipeline's own layouts say. If the output frame is labelled with another
   * colour space, the first such run warns through {@link System.Logger}; build the pipeline with
   * {@code to(out.layout())} to convert.
   *
   * @return the histograms, if the pipeline has probes
   * @throws IllegalArgumentException if a frame's format or size is not the pipeline's, or the
   *     output is read-only; nothing has then been written
   */
  public Measurements run(Frame in, Frame out) {
    return run(List.of(in), out);
  }

  /**
   * As {@link #run(Frame, Frame)}, for a pipeline whose input was fixed by {@link #from(Frame)}.
   */
  public Measurements run(Frame out) {
    return run(List.of(), out);
  }

  /** As {@link #run(Frame, Frame)}, with a frame for each of {@link #inputs()}. */
  public Measurements run(List<Frame> in, Frame out) {
    requireWritable(out);
    return runner.run(in, out, threads);
  }

  /**
   * Returns a run as a job for a {@link dev.softvsp.manager.Client} of the VSP (the video
   * processor).
   *
   * @throws IllegalArgumentException as {@link #run(Frame, Frame)} would, or if a frame is in a
   *     confined arena, which the manager's threads could not reach
   */
  public Job<Measurements> job(Frame in, Frame out) {
    return job(List.of(in), out);
  }

  /** As {@link #job(Frame, Frame)}, with a frame for each of {@link #inputs()}. */
  public Job<Measurements> job(List<Frame> in, Frame out) {
    List<Frame> frames = List.copyOf(in);
    requireWritable(out);
    runner.framesFor(frames).forEach(RunChecks::requireShareable);
    RunChecks.requireShareable(out);
    return Job.of(Engine.VSP, runner.needs(), () -> runner.run(frames, out, threads));
  }

  void requireWritable(Frame out) {
    RunChecks.requireMatch("output", output, out);
    for (Plane plane : out.planes()) {
      if (plane.memory().isReadOnly()) {
        throw new IllegalArgumentException("the output frame is read-only");
      }
    }
    if (isMislabelled(out.layout()) && !warned.getAndSet(true)) {
      System.getLogger(Pipeline.class.getName())
          .log(
              System.Logger.Level.WARNING,
              "the pipeline writes "
                  + output.colorSpace()
                  + ", but the output frame is labelled "
                  + out.layout().colorSpace()
                  + ", so its colours will be misread; build the pipeline with to(out.layout())");
    }
  }

  private boolean isMislabelled(FrameLayout label) {
    return output.format() == PixelFormat.GREY
        ? label.colorSpace().isFullRange() != output.colorSpace().isFullRange()
        : output.format().family() == ColorFamily.YCBCR
            && label.colorSpace() != output.colorSpace();
  }

  Abilities needs() {
    return runner.needs();
  }

  /**
   * As {@link #warmUp(Duration)}, for up to a minute. An interrupt ends the wait, and stays set.
   */
  public void warmUp() {
    WarmUp.await(plan().slots());
  }

  /**
   * Blocks, typically for a second or two, until the JIT has compiled this pipeline's kernels.
   * Calling it is optional: otherwise the first few runs are slow, and SIMD (Vector API) code takes
   * over from plain Java as a background thread gets it compiled.
   *
   * @return whether full speed was reached. It is false if the time ran out, or if a vector kernel
   *     was given up, for which {@link #explain} has the reason. Without the vector module, full
   *     speed is that of plain Java.
   */
  public boolean warmUp(Duration limit) throws InterruptedException {
    return WarmUp.within(limit, plan().slots());
  }

  /** Describes the plan and which kernels are active, for people. The wording may change. */
  public String explain() {
    return this + "\n" + plan().explain();
  }

  ExecutionPlan plan() {
    return runner.plan();
  }

  @Override
  public String toString() {
    return inputs().stream()
        .map(FrameLayout::toString)
        .collect(Collectors.joining(" and ", "", " to " + output))
        .strip();
  }
}
