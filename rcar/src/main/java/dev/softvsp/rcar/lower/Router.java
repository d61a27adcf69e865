package dev.softvsp.rcar.lower;

import static java.util.Objects.requireNonNull;

import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Frame;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.constant.ManagerResult;
import dev.softvsp.rcar.constant.Unit;
import dev.softvsp.rcar.memory.Memory;
import dev.softvsp.rcar.struct.Bru;
import dev.softvsp.rcar.struct.Destination;
import dev.softvsp.rcar.struct.Modules;
import dev.softvsp.rcar.struct.Source;
import dev.softvsp.rcar.struct.Start;
import java.util.ArrayList;
import java.util.List;

/** Follows each {@code connect}, from the sources through the blender to the destination. */
final class Router {
  private final Start job;
  private final Memory memory;
  private final Modules modules;
  private final List<String> warnings = new ArrayList<>();
  private final Tables tables;
  private final Histograms histograms;

  /** A picture at the end of a chain of modules, which is either the blender or the WPF. */
  private record Arrival(PipelineBuilder picture, boolean atBlender) {}

  Router(Start job, Memory memory) {
    this.job = job;
    this.memory = memory;
    this.modules = requireNonNull(job.ctrlPar());
    this.tables = new Tables(memory, warnings);
    this.histograms = new Histograms(job, memory, warnings);
  }

  PreparedJob prepare() {
    List<PipelineBuilder> sources = new ArrayList<>();
    for (int i = 0; i < job.rpfNum(); i++) {
      Source source = requireNonNull(job.srcPar().get(i));
      PipelineBuilder read = new SourceUnit(source, i, memory, tables).picture();
      Arrival arrival = follow(histograms.tap(read, i), source.connect());
      if (!arrival.atBlender() && Unit.BRU.in(job.useModule())) {
        throw loop();
      }
      sources.add(arrival.picture());
    }
    Destination destination = requireNonNull(job.dstPar());
    OutputUnit unit = new OutputUnit(destination);
    PipelineBuilder picture =
        Unit.BRU.in(job.useModule()) ? blend(sources, unit.inputFamily()) : sources.getFirst();
    Frame output = unit.frame(memory);
    Pipeline pipeline = unit.finish(picture, output.layout().format());
    return new PreparedJob(pipeline, output, histograms, warnings);
  }

  /** The virtual layer has no colour family, so alone it takes the one that the WPF expects. */
  private PipelineBuilder blend(List<PipelineBuilder> sources, ColorFamily expected) {
    Bru bru = requireNonNull(modules.bru());
    ColorFamily family = sources.isEmpty() ? expected : sources.getFirst().family();
    PipelineBuilder blended = new Blender(job, sources, family, warnings).picture();
    Arrival arrival = follow(histograms.tap(blended, Unit.BRU), bru.connect());
    if (arrival.atBlender()) {
      throw loop();
    }
    return arrival.picture();
  }

  private Refusal loop() {
    return new Refusal(
        ManagerResult.DRIVER_ERR,
        Unit.BRU.path() + ".connect",
        Unit.spell(requireNonNull(modules.bru()).connect()),
        "the BRU's output leads back to the BRU");
  }

  private Arrival follow(PipelineBuilder start, long firstConnect) {
    ChainUnits units = new ChainUnits(modules, tables);
    PipelineBuilder picture = start;
    long connect = firstConnect;
    while (connect != 0 && connect != Unit.BRU.bit()) {
      Unit unit = Unit.connectedBy(connect).orElseThrow();
      ChainUnits.Step step = units.apply(unit, picture);
      picture = histograms.tap(step.picture(), unit);
      connect = step.connect();
    }
    return new Arrival(picture, connect != 0);
  }
}
