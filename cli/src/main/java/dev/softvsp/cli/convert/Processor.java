package dev.softvsp.cli.convert;

import dev.softvsp.Deinterlacer;
import dev.softvsp.Pipeline;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import java.io.IOException;

/** Turns input frames into output frames, which need not be as many. */
interface Processor {
  /** Does what is due with the frame that has just been written. */
  interface Delivery {
    void deliver() throws IOException;
  }

  FrameLayout output();

  String explain();

  /** Takes a frame, and delivers each result that is then ready. */
  void accept(Frame frame, Frame result, Delivery delivery) throws IOException;

  /** Delivers the results that are still held back. */
  default void finish(Frame result, Delivery delivery) throws IOException {}

  /** Gives one frame for one. */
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
    public void accept(Frame frame, Frame result, Delivery delivery) throws IOException {
      pipeline.run(frame, result);
      delivery.deliver();
    }
  }

  /** Gives frames later, and at another rate. */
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
    public void accept(Frame frame, Frame result, Delivery delivery) throws IOException {
      deinterlacer.push(frame);
      drain(result, delivery);
    }

    @Override
    public void finish(Frame result, Delivery delivery) throws IOException {
      deinterlacer.flush();
      drain(result, delivery);
    }

    private void drain(Frame result, Delivery delivery) throws IOException {
      while (deinterlacer.hasNext()) {
        deinterlacer.next(result);
        delivery.deliver();
      }
    }
  }
}
