package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.ManagerResult;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.constant.VspError;
import dev.softvsp.rcar.constant.VspModule;
import dev.softvsp.rcar.struct.Bru;
import dev.softvsp.rcar.struct.Modules;
import dev.softvsp.rcar.struct.VspDestination;
import dev.softvsp.rcar.struct.VspSource;
import dev.softvsp.rcar.struct.VspStart;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives the verdict of the manager and the VSP driver: the first broken rule, in their order. */
public final class VspCheck {
  private final VspStart job;
  private final Modules modules;
  private final RouteState state = new RouteState();
  private final ConnectionCheck connections = new ConnectionCheck(state);
  private final List<List<VspRoute.Step>> sourceSteps = new ArrayList<>();
  private final List<VspRoute.Step> blenderSteps = new ArrayList<>();

  private VspCheck(VspStart job) {
    this.job = job;
    this.modules =
        StructPath.JOB
            .in("ctrl_par")
            .present(VspError.CTRLPAR, job.ctrlPar(), "it is needed even with no modules, as {}");
  }

  /**
   * Returns the route of a job that one of these channels accepts. No memory is read.
   *
   * @throws Refusal at the first broken rule
   */
  public static VspRoute check(VspStart job, List<VspChannel> channels) {
    EntryCheck.check(job, channels);
    VspCheck check = new VspCheck(job);
    VspDestination destination = check.run();
    List<String> settingWarnings =
        new ArrayList<>(SettingWarnings.of(job, check.modules, destination, check.state));
    settingWarnings.addAll(RouteWarnings.of(job, check.modules, check.state));
    return new VspRoute(
        job, check.sourceSteps, check.blenderSteps, check.whyUnrunnable(), settingWarnings);
  }

  private @Nullable Refusal whyUnrunnable() {
    if (state.blenderLoops) {
      long connect = Objects.requireNonNull(modules.bru()).connect();
      return StructPath.of(VspModule.BRU)
          .refuse(
              ManagerResult.DRIVER_ERR,
              "connect",
              VspModule.formatMask(connect),
              "the BRU's output leads back to the BRU");
    }
    return state.toMissingBlender.isEmpty()
        ? null
        : state
            .toMissingBlender
            .getFirst()
            .refuse(ManagerResult.DRIVER_ERR, "connect", "VSP_BRS_USE", "no channel has a BRS");
  }

  private VspDestination run() {
    for (int i = 0; i < job.rpfNum(); i++) {
      source(i);
    }
    connections.refuseBypass();
    PictureShape result;
    if (VspModule.BRU.in(job.useModule())) {
      Bru bru = BlendCheck.check(modules.bru(), state);
      VspModule next = connections.follow(VspModule.BRU, bru.connect());
      PictureShape blended = LayerCheck.check(state.layers);
      state.visited.put(VspModule.BRU, blended);
      int inputs = state.toBlender.size();
      result = chain(StructPath.of(VspModule.BRU), next, blended, blenderSteps);
      state.blenderLoops = state.toBlender.size() > inputs;
    } else {
      result = LayerCheck.check(state.layers);
    }
    connections.requireOneOutput(job.useModule());
    HistogramCheck.check(job.useModule(), modules, state);
    usedModules();
    VspDestination destination = OutputCheck.check(job.dstPar(), result);
    DisplayListCheck.check(job, modules, destination, state);
    return destination;
  }

  private void source(int index) {
    StructPath at = StructPath.source(index);
    VspSource source =
        at.present(VspError.NOIN, job.srcPar().get(index), "rpf_num counts this source");
    PictureShape read = InputCheck.check(at, source);
    state.inputs.add(read);
    sourceSteps.add(new ArrayList<>());
    PictureShape end =
        chain(at, connections.followSource(at, source.connect()), read, sourceSteps.getLast());
    boolean parent = source.pwd() == Vsp.VSP_LAYER_PARENT;
    state.layers.add(
        new LayerPlacement(at, end, parent, source.xPosition(), source.yPosition(), false));
  }

  /** Checks each module up to the blender or the output unit, and returns what arrives there. */
  private PictureShape chain(
      StructPath start, @Nullable VspModule first, PictureShape input, List<VspRoute.Step> steps) {
    StructPath from = start;
    PictureShape shape = input;
    for (VspModule unit = first; unit != null; ) {
      if (state.visited.containsKey(unit)) {
        throw from.refuse(
            VspError.CONNECT,
            "connect",
            VspModule.formatMask(unit.bit()),
            "the " + unit + " is already in use, and a job can pass through it only once");
      }
      ModuleCheck.Result result = ModuleCheck.check(unit, modules, shape, state);
      shape = result.output();
      state.visited.put(unit, shape);
      steps.add(new VspRoute.Step(unit, shape.width(), shape.height()));
      from = StructPath.of(unit);
      unit = connections.follow(unit, result.connect());
    }
    return shape;
  }

  private void usedModules() {
    long used =
        state.visitedMask() | (job.useModule() & VspModule.mask(VspModule.HGO, VspModule.HGT));
    if (used != job.useModule()) {
      throw StructPath.JOB.refuse(
          VspError.USEMODULE,
          "use_module",
          VspModule.formatMask(job.useModule()),
          "the job's connections need " + VspModule.formatMask(used));
    }
  }
}
