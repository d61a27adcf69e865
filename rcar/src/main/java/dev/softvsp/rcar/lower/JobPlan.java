package dev.softvsp.rcar.lower;

import static java.util.Objects.requireNonNull;

import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.rcar.check.VspRoute;
import dev.softvsp.rcar.constant.Unit;
import dev.softvsp.rcar.struct.Source;
import dev.softvsp.rcar.struct.Start;
import java.util.ArrayList;
import java.util.List;

/**
 * The pipeline of a route. It holds no job's memory, so it serves every job of its shape.
 *
 * @param inputs what each of the pipeline's inputs is
 * @param warnings what was ignored or guessed
 */
record JobPlan(
    Pipeline pipeline, List<JobInputs.Role> inputs, Histograms histograms, List<String> warnings) {
  static JobPlan of(VspRoute route, JobInputs inputs, TableCopies copies, PixelFormat output) {
    Start job = route.job();
    List<String> warnings = new ArrayList<>();
    Tables tables = new Tables(copies, warnings);
    Histograms histograms = new Histograms(job, warnings);
    ChainUnits units = new ChainUnits(requireNonNull(job.ctrlPar()), tables, histograms);
    List<PipelineBuilder> sources = new ArrayList<>();
    for (int i = 0; i < job.rpfNum(); i++) {
      Source source = requireNonNull(job.srcPar().get(i));
      PipelineBuilder read = new SourceUnit(source, i, inputs, tables).picture();
      sources.add(units.apply(route.sources().get(i), histograms.tap(read, i)));
    }
    OutputUnit outputUnit = new OutputUnit(requireNonNull(job.dstPar()));
    PipelineBuilder picture;
    if (Unit.BRU.in(job.useModule())) {
      // The virtual layer has no colour family, so alone it takes the one that the WPF expects.
      ColorFamily family =
          sources.isEmpty() ? outputUnit.inputFamily() : sources.getFirst().family();
      PipelineBuilder blended = new Blender(job, sources, family, warnings).picture();
      picture = units.apply(route.afterBlender(), histograms.tap(blended, Unit.BRU));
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
