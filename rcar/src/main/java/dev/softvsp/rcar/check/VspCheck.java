package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.ManagerResult;
import dev.softvsp.rcar.constant.Unit;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.constant.VspError;
import dev.softvsp.rcar.struct.Bru;
import dev.softvsp.rcar.struct.Destination;
import dev.softvsp.rcar.struct.Modules;
import dev.softvsp.rcar.struct.Source;
import dev.softvsp.rcar.struct.Start;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives the verdict of the manager and the VSP driver: the first broken rule, in their order. */
public final class VspCheck {
  private final Start job;
  private final Modules modules;
  private final Trace trace = new Trace();
  private final Links links = new Links(trace);
  private final List<List<VspRoute.Step>> sourceSteps = new ArrayList<>();
  private final List<VspRoute.Step> blenderSteps = new ArrayList<>();

  private VspCheck(Start job) {
    this.job = job;
    this.modules =
        Place.JOB
            .in("ctrl_par")
            .present(VspError.CTRLPAR, job.ctrlPar(), "it is needed even with no modules, as {}");
  }

  /**
   * Returns the route of a job that one of these channels accepts. No memory is read.
   *
   * @throws Refusal at the first broken rule
   */
  public static VspRoute check(Start job, List<VspChannel> channels) {
    EntryCheck.check(job, channels);
    VspCheck check = new VspCheck(job);
    Destination destination = check.run();
    List<String> doubts =
        new ArrayList<>(SettingWarnings.of(job, check.modules, destination, check.trace));
    doubts.addAll(RouteWarnings.of(job, check.modules, check.trace));
    return new VspRoute(job, check.sourceSteps, check.blenderSteps, check.obstacle(), doubts);
  }

  private @Nullable Refusal obstacle() {
    if (trace.blenderLoops) {
      long connect = Objects.requireNonNull(modules.bru()).connect();
      return Place.of(Unit.BRU)
          .refuse(
              ManagerResult.DRIVER_ERR,
              "connect",
              Unit.spell(connect),
              "the BRU's output leads back to the BRU");
    }
    return trace.toMissingBlender.isEmpty()
        ? null
        : trace
            .toMissingBlender
            .getFirst()
            .refuse(ManagerResult.DRIVER_ERR, "connect", "VSP_BRS_USE", "no channel has a BRS");
  }

  private Destination run() {
    for (int i = 0; i < job.rpfNum(); i++) {
      source(i);
    }
    links.refuseBypass();
    Signal result;
    if (Unit.BRU.in(job.useModule())) {
      Bru bru = BlendCheck.check(modules.bru(), trace);
      Unit next = links.follow(Unit.BRU, bru.connect());
      Signal blended = LayerCheck.check(trace.layers);
      trace.visited.put(Unit.BRU, blended);
      int inputs = trace.toBlender.size();
      result = chain(Place.of(Unit.BRU), next, blended, blenderSteps);
      trace.blenderLoops = trace.toBlender.size() > inputs;
    } else {
      result = LayerCheck.check(trace.layers);
    }
    links.requireOneOutput(job.useModule());
    HistogramCheck.check(job.useModule(), modules, trace);
    usedModules();
    Destination destination = OutputCheck.check(job.dstPar(), result);
    DisplayListCheck.check(job, modules, destination, trace);
    return destination;
  }

  private void source(int index) {
    Place at = Place.source(index);
    Source source =
        at.present(VspError.NOIN, job.srcPar().get(index), "rpf_num counts this source");
    Signal read = InputCheck.check(at, source);
    trace.inputs.add(read);
    sourceSteps.add(new ArrayList<>());
    Signal end = chain(at, links.followSource(at, source.connect()), read, sourceSteps.getLast());
    boolean parent = source.pwd() == Vsp.VSP_LAYER_PARENT;
    trace.layers.add(new Layer(at, end, parent, source.xPosition(), source.yPosition(), false));
  }

  /** Checks each module up to the blender or the output unit, and returns what arrives there. */
  private Signal chain(Place start, @Nullable Unit first, Signal input, List<VspRoute.Step> steps) {
    Place from = start;
    Signal signal = input;
    for (Unit unit = first; unit != null; ) {
      if (trace.visited.containsKey(unit)) {
        throw from.refuse(
            VspError.CONNECT,
            "connect",
            Unit.spell(unit.bit()),
            "the " + unit + " is already in use, and a job can pass through it only once");
      }
      ModuleCheck.Result result = ModuleCheck.check(unit, modules, signal, trace);
      signal = result.output();
      trace.visited.put(unit, signal);
      steps.add(new VspRoute.Step(unit, signal.width(), signal.height()));
      from = Place.of(unit);
      unit = links.follow(unit, result.connect());
    }
    return signal;
  }

  private void usedModules() {
    long used = trace.visitedMask() | (job.useModule() & Unit.mask(Unit.HGO, Unit.HGT));
    if (used != job.useModule()) {
      throw Place.JOB.refuse(
          VspError.USEMODULE,
          "use_module",
          Unit.spell(job.useModule()),
          "the job's connections need " + Unit.spell(used));
    }
  }
}
