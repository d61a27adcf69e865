package dev.softvsp.cli.convert;

import dev.softvsp.cli.output.HeapBudget;
import dev.softvsp.cli.output.OutputTarget;
import dev.softvsp.cli.output.WriteBehind;
import dev.softvsp.cli.pipeline.PipelineStart;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.Container;
import dev.softvsp.io.FrameWriter;
import dev.softvsp.io.StreamHeader;
import dev.softvsp.text.Layouts;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Takes frames one by one, runs each through the pipeline, and writes it. It plans again when the
 * frames change, as those of a series of pictures may.
 */
final class Conversion implements Processor.Delivery, Closeable {
  private final ConversionPlanner planner;
  private final OutputTarget target;
  private final Terminal terminal;
  private final FrameWriter writer;
  private final PixelFormat firstFormat;

  private ConversionPlan plan;
  private ByteBuffer memory = ByteBuffer.allocate(0);
  private ByteBuffer spareMemory = memory;
  private @Nullable WriteBehind writeBehind;
  private long delivered;

  private boolean overflowed;

  Conversion(ConversionPlanner planner, OutputTarget target, StreamHeader first, Terminal terminal)
      throws IOException {
    this.planner = planner;
    this.target = target;
    this.terminal = terminal;
    firstFormat = planner.formatFor(first);
    plan = planner.plan(first, firstFormat);
    target.requireRoomFor(plan.output().layout(), planner.inputBytes(plan));
    planner.explain(plan);
    writer = target.create(plan.output());
  }

  /** Returns whether a frame was left out because the output holds only one. */
  boolean hasOverflowed() {
    return overflowed;
  }

  void write(StreamHeader header, Frame frame) throws IOException {
    if (writer.isFull()) {
      overflowed = true;
      return;
    }
    if (!plan.suits(planner.input())) {
      drain();
      plan = replan(header);
      target.requireRoomFor(plan.output().layout(), planner.inputBytes(plan));
    }
    plan.processor().accept(frame, this);
  }

  @Override
  public void deliver(Frame result) throws IOException {

    // From the second frame on, video is written on another thread. Images are not, because
    // isFull() must be up to date after each frame.
    if (++delivered == 2
        && !target.container().isImage()
        && planner.options().threadsFor(planner.input()) > 1
        && HeapBudget.holds(2 * result.layout().byteSize() + planner.inputBytes(plan))) {
      writeBehind = new WriteBehind(writer);
    }
    if (writer.isFull()) {
      overflowed = true;
    } else if (target.container() == Container.DNG) {
      writer.write(result, planner.input().sensor().metadata());
    } else if (writeBehind == null) {
      writer.write(result);
    } else {
      writeBehind.write(result);
      ByteBuffer busy = memory;
      memory = spareMemory;
      spareMemory = busy;
    }
  }

  private ConversionPlan replan(StreamHeader header) throws IOException {
    PixelFormat format = planner.formatFor(header);
    FrameLayout earlier = plan.output().layout();
    if (format.family() != ColorFamily.RAW && !writer.accepts(earlier.withFormat(format))) {
      terminal.note(
          format + " frames are written as " + firstFormat + ", like the first (see --format)");
      format = firstFormat;
    }
    ConversionPlan next = planner.plan(header, format);
    if (!PipelineStart.areAlike(plan.input(), header)) {
      planner.explain(next);
    }
    if (!writer.accepts(next.output().layout())) {
      throw new IOException(
          target.name()
              + ": the frames change from "
              + Layouts.brief(earlier)
              + " to "
              + Layouts.brief(next.output().layout())
              + "; give them one size with --size WxH");
    }
    return next;
  }

  /** Returns a frame in direct memory, which the system can write out without a copy. */
  @Override
  public Frame blank() {
    FrameLayout layout = plan.output().layout();
    if (memory.capacity() < layout.byteSize()) {
      memory = ByteBuffer.allocateDirect((int) layout.byteSize());
    }
    return Frame.wrap(layout, memory);
  }

  private void drain() throws IOException {
    plan.processor().finish(this);
    if (writeBehind != null) {
      writeBehind.await();
    }
  }

  void commit() throws IOException {
    drain();
    writer.commit();
  }

  @Override
  public void close() throws IOException {
    if (writeBehind != null) {
      writeBehind.close();
    }
    writer.close();
  }
}
