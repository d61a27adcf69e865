package dev.softvsp.cli.convert;

import dev.softvsp.Deinterlacer;
import dev.softvsp.Pipeline;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import java.io.IOException;

/** Turns input frames into output frames, which need not be as many. */
interface Processor {
  /** Takes the results. */
  interface Delivery {
    /** Returns the frame to fill next. */
    Frame blank() throws IOException;

    void deliver(Frame result) throws IOException;
  }

  FrameLayout output();

  String explain();

  /** Takes a frame, and delivers each result that is then ready. */
  void accept(Frame frame, Delivery delivery) throws IOException;

  /** Delivers the results that are still held back. */
  default void finish(Delivery delivery) throws IOException {}

  /** Gives one output frame for each input frame. */
  record Plain(Pipeline pipeline) implements Processor {
    @Override
    public FrameLayout output() {
      return pipeline.output();
    }

    @Override
    public String explain() {
      return pipeline.explain();
    }

    @Override
    public void accept(Frame frame, Delivery delivery) throws IOException {
      Frame result = delivery.blank();
      pipeline.run(frame, result);
      delivery.deliver(result);
    }
  }

  /** De-interlaces, which delays frames and may change their rate. */
  record Deinterlacing(Deinterlacer deinterlacer) implements Processor {
    @Override
    public FrameLayout output() {
      return deinterlacer.output();
    }

    @Override
    public String explain() {
      return deinterlacer.explain();
    }

    @Override
    public void accept(Frame frame, Delivery delivery) throws IOException {
      deinterlacer.push(frame);
      drain(delivery);
    }

    @Override
    public void finish(Delivery delivery) throws IOException {
      deinterlacer.flush();
      drain(delivery);
    }

    private void drain(Delivery delivery) throws IOException {
      while (deinterlacer.hasNext()) {
        Frame result = delivery.blank();
        deinterlacer.next(result);
        delivery.deliver(result);
      }
    }
  }
}
