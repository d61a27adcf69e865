package dev.softvsp.rcar.lower;

import static java.util.Objects.requireNonNull;

import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.rcar.check.VspRoute;
import dev.softvsp.rcar.constant.VspModule;
import dev.softvsp.rcar.struct.VspSource;
import dev.softvsp.rcar.struct.VspStart;
import java.util.ArrayList;
import java.util.List;

/**
 * The pipeline of a VSP job. It refers to no memory, so jobs that differ only in their addresses
 * can share it.
 *
 * @param inputs the source that each of the pipeline's inputs reads
 * @param warnings the settings that were ignored or guessed at
 */
record JobPlan(
    Pipeline pipeline,
    List<JobInputs.Role> inputs,
    HistogramTaps histograms,
    List<String> warnings) {
  static JobPlan of(VspRoute route, JobInputs inputs, TableCopies copies, PixelFormat output) {
    VspStart job = route.job();
    List<String> warnings = new ArrayList<>();
    TableDecoder tables = new TableDecoder(copies, warnings);
    HistogramTaps histograms = new HistogramTaps(job, warnings);
    ChainUnits units = new ChainUnits(requireNonNull(job.ctrlPar()), tables, histograms);
    List<PipelineBuilder> sources = new ArrayList<>();
    for (int i = 0; i < job.rpfNum(); i++) {
      VspSource source = requireNonNull(job.srcPar().get(i));
      PipelineBuilder read = new SourceUnit(source, i, inputs, tables).picture();
      sources.add(units.apply(route.sources().get(i), histograms.tap(read, i)));
    }
    OutputUnit outputUnit = new OutputUnit(requireNonNull(job.dstPar()));
    PipelineBuilder picture;
    if (VspModule.BRU.in(job.useModule())) {
      // The virtual layer has no colour family, so alone it takes the one that the WPF expects.
      ColorFamily family =
          sources.isEmpty() ? outputUnit.inputFamily() : sources.getFirst().family();
      PipelineBuilder blended = new Blender(job, sources, family, warnings).picture();
      picture = units.apply(route.afterBlender(), histograms.tap(blended, VspModule.BRU));
    } else {
      picture = sources.getFirst();
    }
    Pipeline pipeline = outputUnit.finish(picture, output);
    return new JobPlan(
        pipeline,
        pipeline.inputs().stream().map(inputs::roleOf).toList(),
        histograms,
        List.copyOf(warnings));
  }
}
