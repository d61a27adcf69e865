package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Unit;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.constant.VspError;
import dev.softvsp.rcar.jobfile.Buffer;
import dev.softvsp.rcar.struct.Bru;
import dev.softvsp.rcar.struct.Destination;
import dev.softvsp.rcar.struct.Modules;
import dev.softvsp.rcar.struct.Source;
import dev.softvsp.rcar.struct.Start;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives the verdict of the manager and the VSP driver: the first broken rule, in their order. */
public final class VspCheck {
  private final Start job;
  private final Modules modules;
  private final Route route = new Route();
  private final Links links = new Links(route);

  private VspCheck(Start job) {
    this.job = job;
    this.modules =
        Place.JOB
            .in("ctrl_par")
            .present(VspError.CTRLPAR, job.ctrlPar(), "it is needed even with no modules, as {}");
  }

  /** Checks a job whose memory is unknown. */
  public static Findings check(Start job, List<VspChannel> channels) {
    return check(job, channels, List.of());
  }

  /** Checks a job, and also warns if it reaches outside these buffers. It reads none of them. */
  public static Findings check(Start job, List<VspChannel> channels, List<Buffer> buffers) {
    try {
      EntryCheck.check(job, channels);
      VspCheck check = new VspCheck(job);
      Destination destination = check.run();
      List<String> warnings = new ArrayList<>(MemoryWarnings.of(job, destination, buffers));
      warnings.addAll(SettingWarnings.of(job, check.modules, destination, check.route));
      warnings.addAll(RouteWarnings.of(job, check.modules, check.route));
      return new Findings(null, List.copyOf(warnings));
    } catch (Refusal refusal) {
      return new Findings(refusal, List.of());
    }
  }

  private Destination run() {
    for (int i = 0; i < job.rpfNum(); i++) {
      source(i);
    }
    links.refuseBypass();
    Signal result;
    if (Unit.BRU.in(job.useModule())) {
      Bru bru = BlendCheck.check(modules.bru(), route);
      Unit next = links.follow(Unit.BRU, bru.connect());
      Signal blended = LayerCheck.check(route.layers);
      route.visited.put(Unit.BRU, blended);
      int inputs = route.toBlender.size();
      result = chain(Place.of(Unit.BRU), next, blended);
      route.blenderLoops = route.toBlender.size() > inputs;
    } else {
      result = LayerCheck.check(route.layers);
    }
    links.requireOneOutput(job.useModule());
    HistogramCheck.check(job.useModule(), modules, route);
    usedModules();
    Destination destination = OutputCheck.check(job.dstPar(), result);
    DisplayListCheck.check(job, modules, destination, route);
    return destination;
  }

  private void source(int index) {
    Place at = Place.source(index);
    Source source =
        at.present(VspError.NOIN, job.srcPar().get(index), "rpf_num counts this source");
    Signal read = InputCheck.check(at, source);
    route.inputs.add(read);
    Signal end = chain(at, links.followSource(at, source.connect()), read);
    boolean parent = source.pwd() == Vsp.VSP_LAYER_PARENT;
    route.layers.add(new Layer(at, end, parent, source.xPosition(), source.yPosition(), false));
  }

  /** Checks each module up to the blender or the output unit, and returns what arrives there. */
  private Signal chain(Place start, @Nullable Unit first, Signal input) {
    Place from = start;
    Signal signal = input;
    for (Unit unit = first; unit != null; ) {
      if (route.visited.containsKey(unit)) {
        throw from.refuse(
            VspError.CONNECT,
            "connect",
            Unit.spell(unit.bit()),
            "the " + unit + " is already in use, and a job can pass through it only once");
      }
      ModuleCheck.Result result = ModuleCheck.check(unit, modules, signal, route);
      signal = result.output();
      route.visited.put(unit, signal);
      from = Place.of(unit);
      unit = links.follow(unit, result.connect());
    }
    return signal;
  }

  private void usedModules() {
    long used = route.visitedMask() | (job.useModule() & Unit.mask(Unit.HGO, Unit.HGT));
    if (used != job.useModule()) {
      throw Place.JOB.refuse(
          VspError.USEMODULE,
          "use_module",
          Unit.spell(job.useModule()),
          "the job's connections need " + Unit.spell(used));
    }
  }
}
