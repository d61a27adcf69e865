package dev.softvsp.bench.jobs;

import static java.util.Objects.requireNonNull;

import dev.softvsp.Fields;
import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.bench.harness.MarkdownTable;
import dev.softvsp.bench.harness.Rounds;
import dev.softvsp.bench.pictures.SourcePicture;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.CombDetector;
import dev.softvsp.ops.Parity;
import dev.softvsp.rcar.check.VspChannel;
import dev.softvsp.rcar.check.VspCheck;
import dev.softvsp.rcar.fdp.FdpHandle;
import dev.softvsp.rcar.jobfile.FdpJob;
import dev.softvsp.rcar.jobfile.JobDocument;
import dev.softvsp.rcar.jobfile.JobReader;
import dev.softvsp.rcar.lower.PreparedJob;
import dev.softvsp.rcar.memory.AddressSpace;
import dev.softvsp.rcar.memory.Region;
import dev.softvsp.rcar.struct.FdpStart;
import dev.softvsp.rcar.struct.VspStart;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Command;

/** Times warm 1080p R-Car jobs, checks included, beside their pipelines run directly. */
@Command(name = "jobs", description = "Prints the time of warm R-Car jobs and of their pipelines.")
public final class JobOverhead implements Runnable {
  private static final Duration WARM_UP = Duration.ofSeconds(20);
  private static final int ROUNDS = 500;
  private static final FrameLayout ARGB = FrameLayout.of(PixelFormat.ARGB, 1920, 1080);
  private static final FrameLayout FIELD = FrameLayout.of(PixelFormat.NV12, 1920, 540);
  private static final String BUFFERS =
      """
      "buffers": {"a": {"size": 8294400}, "b": {"size": 8294400}, "c": {"size": 8294400},
        "out": {"size": 8294400}, "masks": {"size": 518400}, "dl": {"size": 1536}}
      """;
  private static final String BLEND =
      """
      "vsp": {"rpf_num": 2, "use_module": "VSP_BRU_USE",
        "src_par": [{"addr": "a", "pwd": "VSP_LAYER_PARENT", SOURCE},
                    {"addr": "b", "pwd": "VSP_LAYER_CHILD", SOURCE}],
        "ctrl_par": {"bru": {"lay_order": "0x21", "blend_unit_a": {"rbc": "VSP_RBC_BLEND",
          "blend_coefx": "VSP_COEFFICIENT_BLENDX4", "blend_coefy": "VSP_COEFFICIENT_BLENDY3"}}},
        "dst_par": {"addr": "out", "format": "VSP_OUT_PRGB8888", SURFACE},
        "dl_par": {"hard_addr": "dl", "virt_addr": "dl", "tbl_num": 192}}
      """
          .replace(
              "SOURCE",
              """
              "format": "VSP_IN_ARGB8888", "alpha": {"swap": 15}, "connect": "VSP_BRU_USE", SURFACE
              """)
          .replace(
              "SURFACE",
              """
              "width": 1920, "height": 1080, "stride": 7680, "swap": 15
              """);
  private static final String ADAPT =
      """
      "fdp_init": {"hard_addr": ["masks", "masks+259200"]},
      "fdp": [
        {"fdpgo": 1, "fproc_par": {PICTURES,
          "seq_par": {"seq_mode": "FDP_SEQ_INTER", "in_width": 1920, "in_height": 540}}},
        {"fdpgo": 1, "fproc_par": {PICTURES}}]
      """
          .replace(
              "PICTURES",
              """
              "in_pic": {"chroma_format": "FDP_YUV420"}, "out_format": "FDP_YUV420",
              "ref_buf": {"prev_buf": {"addr": "b"}, "next_buf": {"addr": "c"},
                "cur_buf": {"addr": "a", "addr_c0": "a+1036800", "stride": 1920, "stride_c": 1920}},
              "out_buf": {"addr": "out", "addr_c0": "out+2073600", "stride": 1920, "stride_c": 1920}
              """);

  private final MarkdownTable table =
      new MarkdownTable(
          "Warm jobs", "Job", "Its pipeline", "As a job", "Ratio", "1.25 times + 0.1 ms");
  private final List<Region> regions = new ArrayList<>();

  @Override
  public void run() {
    byte[] pixels = SourcePicture.generated().render(ARGB.withFormat(PixelFormat.XRGB));
    for (var buffer : read(BLEND).buffers()) {
      MemorySegment bytes = Arena.global().allocate(buffer.size(), 4096);
      int shift = regions.size();
      bytes.copyFrom(MemorySegment.ofArray(pixels).asSlice(shift, bytes.byteSize() - shift));
      regions.add(new Region(buffer.name(), buffer.address(), bytes));
    }
    AddressSpace memory = AddressSpace.of(regions);
    blend(memory);
    adapt(memory);
    table.end(
        MarkdownTable.format(
            "Medians of %d alternating runs on one thread, after %d s to warm up. The FDP's job"
                + " also measures its sensor words and writes its still mask.",
            ROUNDS, WARM_UP.toSeconds()));
  }

  private void blend(AddressSpace memory) {
    VspStart job = requireNonNull(read(BLEND).vsp());
    List<VspChannel> channels = List.of(VspChannel.FULL);
    PreparedJob prepared = PreparedJob.prepare(VspCheck.check(job, channels), memory);
    compare(
        "Blend of two ARGB layers",
        prepared::execute,
        () -> PreparedJob.prepare(VspCheck.check(job, channels), memory).execute());
  }

  private void adapt(AddressSpace memory) {
    FdpJob job = requireNonNull(read(ADAPT).fdp());
    List<FdpStart> entries = List.copyOf(job.entries().values());
    FdpHandle handle = new FdpHandle(job.init());
    handle.prepare("fdp", entries.getFirst(), memory).run();
    FrameLayout luma = FIELD.withFormat(PixelFormat.GREY);
    Pipeline direct =
        Fields.adapt(
                source("a", FIELD),
                Parity.TOP,
                source("b", luma),
                source("c", luma),
                source("masks", luma.withSize(480, 540)),
                CombDetector.OFF)
            .to(PixelFormat.NV12);
    Frame out = frame("out", direct.output());
    compare(
        "Adaptive de-interlacing of NV12",
        () -> direct.run(List.of(), out),
        () -> handle.prepare("fdp", entries.getLast(), memory).run());
  }

  private static JobDocument read(String job) {
    return JobReader.read("{" + BUFFERS + "," + job + "}", Path.of(""));
  }

  private PipelineBuilder source(String buffer, FrameLayout layout) {
    return Pipeline.from(frame(buffer, layout));
  }

  private Frame frame(String buffer, FrameLayout layout) {
    Region region = regions.stream().filter(it -> it.name().equals(buffer)).findAny().orElseThrow();
    return Frame.wrap(layout, region.bytes().asSlice(0, layout.byteSize()));
  }

  private void compare(String name, Runnable direct, Runnable job) {
    for (long end = System.nanoTime() + WARM_UP.toNanos(); System.nanoTime() < end; ) {
      direct.run();
      job.run();
    }
    double[] directTimes = new double[ROUNDS];
    double[] jobTimes = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      directTimes[round] = milliseconds(direct);
      jobTimes[round] = milliseconds(job);
    }
    double alone = Rounds.Spread.of(Arrays.stream(directTimes)).median();
    double asJob = Rounds.Spread.of(Arrays.stream(jobTimes)).median();
    double limit = 1.25 * alone + 0.1;
    table.row(
        name,
        MarkdownTable.milliseconds(alone),
        MarkdownTable.milliseconds(asJob),
        MarkdownTable.format("%.2f", asJob / alone),
        MarkdownTable.verdict(MarkdownTable.milliseconds(limit), asJob <= limit));
  }

  private static double milliseconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }
}
