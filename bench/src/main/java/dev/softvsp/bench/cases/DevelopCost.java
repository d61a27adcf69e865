package dev.softvsp.bench.cases;

import dev.softvsp.Pipeline;
import dev.softvsp.RawBuilder;
import dev.softvsp.bench.harness.FailureReport;
import dev.softvsp.bench.harness.Harness;
import dev.softvsp.bench.harness.MarkdownTable;
import dev.softvsp.bench.harness.Rounds;
import dev.softvsp.bench.harness.Work;
import dev.softvsp.bench.ours.PipelineWork;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.Development;
import dev.softvsp.ops.LensShading;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** Times what a tuning file's corrections, and 16 bits, add to developing a frame. */
@Command(
    name = "develop",
    description = "Times lens shading, a tone curve and 16 bits against plain developing.")
public final class DevelopCost implements Callable<Integer> {
  private static final FrameLayout SENSOR = FrameLayout.of(PixelFormat.BGGR_10P, 4608, 2592);
  private static final int GRID = 32;

  @Override
  public Integer call() {
    Random random = new Random(1);
    byte[] samples = new byte[(int) SENSOR.byteSize()];
    random.nextBytes(samples);
    double[] gains = random.doubles(GRID * GRID, 1, 2).toArray();
    Development plain = Development.NEUTRAL.withBlackLevel(4096).withExposure(0.25);
    Development tuned =
        plain
            .withShading(LensShading.of(GRID, GRID, gains, gains, gains))
            .withToneCurve(0, 0, 0.2, 0.6, 1, 1);
    RawBuilder sensor = Pipeline.fromRaw(SENSOR);
    List<Frame> in = List.of(Frame.wrap(SENSOR, samples));
    List<Work> works =
        List.of(
                sensor.develop(plain).to(PixelFormat.RGB),
                sensor.develop(tuned).to(PixelFormat.RGB),
                sensor.developTo16Bits(tuned))
            .stream()
            .<Work>map(
                pipeline -> new PipelineWork(pipeline, in, Frame.allocate(pipeline.output())))
            .toList();
    try {
      Rounds rounds = Harness.FULL.time(works);
      var table = new MarkdownTable("Developing 12 megapixels", "Settings", "ms", "Over plain");
      List<String> names = List.of("Plain", "Shading and curve", "The same at 16 bits");
      for (int i = 0; i < works.size(); i++) {
        Work work = works.get(i);
        table.row(
            names.get(i),
            MarkdownTable.format("%.1f", rounds.milliseconds(work)),
            rounds.ratio(work, works.getFirst()));
      }
      table.end(Harness.FULL.method());
      return 0;
    } catch (Throwable failure) {
      return FailureReport.print(failure);
    }
  }
}
