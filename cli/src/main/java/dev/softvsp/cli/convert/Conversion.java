package dev.softvsp.cli.convert;

import dev.softvsp.cli.engine.Source;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.Container;
import dev.softvsp.io.FrameWriter;
import dev.softvsp.io.StreamHeader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * Takes frames one by one, runs each through the pipeline, and writes it. It plans again when the
 * frames change, as those of a series of pictures may.
 */
final class Conversion implements Closeable {
  /** 16384 by 16384 pixels of four bytes, as for input. */
  private static final long MAX_FRAME_BYTES = 1L << 30;

  private final Planner planner;
  private final Target target;
  private final Terminal terminal;
  private final FrameWriter writer;
  private final PixelFormat firstFormat;
  private Plan plan;
  private ByteBuffer memory = ByteBuffer.allocate(0);
  private Frame result;
  private boolean overflowed;

  Conversion(Planner planner, Target target, StreamHeader first, Terminal terminal)
      throws IOException {
    this.planner = planner;
    this.target = target;
    this.terminal = terminal;
    firstFormat = planner.formatFor(first);
    plan = planner.plan(first, firstFormat);
    planner.explain(plan);
    result = frameFor(plan.output().layout());
    writer = target.create(plan.output(), terminal);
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
      plan.processor().finish(result, this::deliver);
      plan = replan(header);
      result = frameFor(plan.output().layout());
    }
    plan.processor().accept(frame, result, this::deliver);
  }

  private void deliver() throws IOException {
    if (writer.isFull()) {
      overflowed = true;
    } else if (target.container() == Container.DNG) {
      writer.write(result, planner.input().sensor().metadata());
    } else {
      writer.write(result);
    }
  }

  private Plan replan(StreamHeader header) throws IOException {
    PixelFormat format = planner.formatFor(header);
    FrameLayout earlier = plan.output().layout();
    if (format.family() != ColorFamily.RAW && !writer.accepts(earlier.withFormat(format))) {
      terminal.note(
          format + " frames are written as " + firstFormat + ", like the first (see --format)");
      format = firstFormat;
    }
    Plan next = planner.plan(header, format);
    if (!Source.areAlike(plan.input(), header)) {
      planner.explain(next);
    }
    if (!writer.accepts(next.output().layout())) {
      throw new IOException(
          target.name()
              + ": the frames change from "
              + earlier
              + " to "
              + next.output().layout()
              + "; give them one size with --size WxH");
    }
    return next;
  }

  /** Returns a frame in direct memory, which the system can write out without a copy. */
  private Frame frameFor(FrameLayout layout) throws IOException {
    if (layout.byteSize() > MAX_FRAME_BYTES) {
      throw new IOException(
          target.name()
              + ": a "
              + layout
              + " frame takes "
              + layout.byteSize()
              + " bytes; the limit is "
              + MAX_FRAME_BYTES);
    }
    if (memory.capacity() < layout.byteSize()) {
      memory = ByteBuffer.allocateDirect((int) layout.byteSize());
    }
    return Frame.wrap(layout, memory);
  }

  void commit() throws IOException {
    plan.processor().finish(result, this::deliver);
    writer.commit();
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }
}
