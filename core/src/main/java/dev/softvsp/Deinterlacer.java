package dev.softvsp;

import dev.softvsp.engine.deinterlace.Cadence;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Scan;
import dev.softvsp.manager.Engine;
import dev.softvsp.manager.Job;
import dev.softvsp.ops.Convention;
import dev.softvsp.ops.DeinterlaceMode;
import dev.softvsp.ops.OutputRate;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;

/**
 * Turns a stream of interlaced frames or fields into progressive frames.
 *
 * {@snippet :
 * Deinterlacer deinterlacer =
 *     Deinterlacer.of(layout, DeinterlaceMode.ADAPTIVE, OutputRate.FIELD, b -> b.to(PixelFormat.BGRA));
 * deinterlacer.push(frame); // And at the end, flush().
 * while (deinterlacer.hasNext()) {
 *   deinterlacer.next(screen);
 * }
 * }
 *
 * <p>The filter is the first stage of your pipeline, so no progressive frame is stored on the way.
 * Output lags input by one frame, or by up to eight for telecine. A still picture comes back
 * exactly, unless the mode is spatial or the stream has only one frame. An instance is for one
 * thread at a time.
 */
public final class Deinterlacer {
  /** How many fields adaptive mode reads before, and after, the current one. */
  private static final int NEIGHBOUR_FIELDS = 2;

  private final DeinterlaceMode mode;
  private final int fieldsPerOutput;
  private final FieldHistory history;
  private final FieldPipelines pipelines;
  private final Cadence cadence = new Cadence();
  private final Deque<Cadence.Group> filmFrames = new ArrayDeque<>();
  private long nextField;
  private boolean flushed;

  private Deinterlacer(
      DeinterlaceMode mode, OutputRate rate, FieldHistory history, FieldPipelines pipelines) {
    this.mode = mode;
    this.fieldsPerOutput = Objects.requireNonNull(rate, "rate") == OutputRate.FIELD ? 1 : 2;
    this.history = history;
    this.pipelines = pipelines;
  }

  /**
   * Plans a de-interlacer.
   *
   * @param interlaced the frames to be pushed; its scan gives the field order
   * @param rate ignored for telecine
   * @param rest finishes the pipeline from the progressive picture, adding layers only as frames.
   *     It is called a few times, and must do the same each time.
   */
  public static Deinterlacer of(
      FrameLayout interlaced,
      DeinterlaceMode mode,
      OutputRate rate,
      Function<PipelineBuilder, Pipeline> rest) {
    return of(interlaced, mode, rate, Convention.DEFAULT, rest);
  }

  /** As the other {@code of}, with a convention for the rest of the pipeline. */
  public static Deinterlacer of(
      FrameLayout interlaced,
      DeinterlaceMode mode,
      OutputRate rate,
      Convention convention,
      Function<PipelineBuilder, Pipeline> rest) {
    if (interlaced.scan() == Scan.PROGRESSIVE) {
      throw new IllegalArgumentException(
          "the layout is progressive; give the field order with withScan");
    }
    return new Deinterlacer(
        mode,
        rate,
        new FieldHistory(interlaced),
        new FieldPipelines(interlaced, mode, convention, rest));
  }

  /** Returns the layout of the frames that {@link #next} writes. */
  public FrameLayout output() {
    return pipelines.output();
  }

  /**
   * Takes both fields of a frame. They are kept, so its memory is free on return.
   *
   * @throws IllegalStateException if output is waiting, or half a frame has been pushed
   */
  public void push(Frame frame) {
    prepareForPush();
    history.addFrame(frame, true);
    measure(2);
  }

  /**
   * As {@link #push}, but faster, because the frame is not copied. Its memory must stay valid and
   * unchanged until its output has been taken and that of the frame after it: so cycle through
   * three buffers, or twelve for telecine.
   */
  public void pushWithoutCopy(Frame frame) {
    prepareForPush();
    history.addFrame(frame, false);
    measure(2);
  }

  /**
   * Takes the next field in time, which has half the frame's height.
   *
   * @throws IllegalStateException if output is waiting
   */
  public void pushField(Frame field) {
    prepareForPush();
    history.addField(field);
    measure(1);
  }

  private void prepareForPush() {
    if (hasNext()) {
      throw new IllegalStateException("a frame is waiting; call next until hasNext is false");
    }
    if (flushed) {
      flushed = false;
      nextField = 0;
      history.clear();
      cadence.clear();
    }
    history.forgetBefore(
        mode == DeinterlaceMode.TELECINE ? cadence.firstNeeded() : nextField - NEIGHBOUR_FIELDS);
  }

  private void measure(int newFields) {
    if (mode == DeinterlaceMode.TELECINE) {
      for (long field = history.size() - newFields; field < history.size(); field++) {
        pipelines.measure(history, field, cadence);
      }
      filmFrames.addAll(cadence.decide(false));
    }
  }

  /** Ends the stream, making its last frames ready. The next push starts a new stream. */
  public void flush() {
    flushed = true;
    filmFrames.addAll(cadence.decide(true));
  }

  /** Returns whether a frame is ready. */
  public boolean hasNext() {
    int ahead =
        switch (mode) {
          case ADAPTIVE -> NEIGHBOUR_FIELDS;
          case WEAVE -> 1 - (int) (nextField % 2);
          case SPATIAL, TELECINE -> 0;
        };
    return mode == DeinterlaceMode.TELECINE
        ? !filmFrames.isEmpty()
        : nextField + (flushed ? 0 : ahead) < history.size();
  }

  /**
   * Writes the next progressive frame, as {@link Pipeline#run(Frame, Frame)} does.
   *
   * @throws IllegalStateException if none is ready
   */
  public Measurements next(Frame out) {
    if (!hasNext()) {
      throw new IllegalStateException("no frame is ready; push more, or flush");
    }
    Measurements measurements;
    if (mode == DeinterlaceMode.TELECINE) {
      Cadence.Group film = filmFrames.getFirst();
      measurements =
          film.fields() > 1
              ? pipelines.weave(history, film.first(), out)
              : pipelines.interpolate(history, film.first(), out);
      filmFrames.removeFirst();
    } else {
      measurements = write(nextField, out);
      nextField += fieldsPerOutput;
    }
    return measurements;
  }

  private Measurements write(long field, Frame out) {
    long firstOfFrame = field - field % 2;
    if (mode == DeinterlaceMode.ADAPTIVE && history.size() > 2) {
      return pipelines.adapt(history, field, out);
    } else if (mode == DeinterlaceMode.WEAVE && firstOfFrame + 1 < history.size()) {
      return pipelines.weave(history, firstOfFrame, out);
    }
    return pipelines.interpolate(history, field, out);
  }

  /**
   * Returns a job, for a {@link dev.softvsp.manager.Client} of the FDP (R-Car's de-interlacer),
   * that pushes a frame and writes the frames that are then ready. Its result is the outputs that
   * it filled. One client runs such jobs in order; nothing else may use this de-interlacer
   * meanwhile.
   *
   * @param outputs the frames to write to; two are enough
   */
  public Job<List<Frame>> job(Frame frame, List<Frame> outputs) {
    history.requireFrame(frame);
    RunChecks.requireShareable(frame);
    return job(() -> push(frame), outputs);
  }

  /**
   * As {@link #job(Frame, List)}, but to flush. Two outputs are enough, or eight for telecine; what
   * does not fit waits for another such job.
   */
  public Job<List<Frame>> flushJob(List<Frame> outputs) {
    return job(this::flush, outputs);
  }

  private Job<List<Frame>> job(Runnable step, List<Frame> outputs) {
    List<Frame> frames = List.copyOf(outputs);
    frames.forEach(pipelines::requireWritable);
    frames.forEach(RunChecks::requireShareable);
    Callable<List<Frame>> work =
        () -> {
          step.run();
          int filled = 0;
          while (filled < frames.size() && hasNext()) {
            next(frames.get(filled++));
          }
          return frames.subList(0, filled);
        };
    return Job.of(Engine.FDP, pipelines.needs(), work);
  }

  /** Blocks until this de-interlacer runs at full speed; see {@link Pipeline#warmUp()}. */
  public void warmUp() {
    WarmUp.await(pipelines.slots());
  }

  /** As {@link Pipeline#warmUp(Duration)}, for this de-interlacer. */
  public boolean warmUp(Duration limit) throws InterruptedException {
    return WarmUp.within(limit, pipelines.slots());
  }

  /** Describes the plan for one field and which kernels are active. The wording may change. */
  public String explain() {
    return pipelines.explain();
  }
}
