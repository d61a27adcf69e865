package dev.softvsp.engine.run;

import dev.softvsp.engine.dispatch.KernelSelector;
import dev.softvsp.engine.dispatch.KernelSlot;
import dev.softvsp.engine.graph.Barrier;
import dev.softvsp.engine.graph.CountRequest;
import dev.softvsp.engine.graph.FrameInput;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import dev.softvsp.frame.Frame;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A graph made ready to run, any number of times and from any thread. */
public final class ExecutionPlan {
  /**
   * If one pass for both histograms and output needs more line buffers than this, each gets its
   * own.
   */
  private static final int SHARED_PASS_BYTES = 1 << 20;

  private final List<FrameInput> inputs;
  private final int outputPlanes;
  private final List<CountRequest> countRequests;
  private final Set<Barrier> barriers = new HashSet<>();

  /** In the order in which they run; the last writes the output. */
  private final List<Pass> passes = new ArrayList<>();

  private final Map<Stage, KernelSlot> kernels = new LinkedHashMap<>();
  private final List<KernelSlot> slots;
  private final Pool<Runner> idle = new Pool<>();
  private volatile boolean decided;

  /** Plans the work that gives each plane of the output, and the totals of each count request. */
  public ExecutionPlan(
      List<FrameInput> inputs, List<Line> planes, List<CountRequest> countRequests) {
    this.inputs = List.copyOf(inputs);
    this.outputPlanes = planes.size();
    this.countRequests = List.copyOf(countRequests);
    Pass shared = new Pass(planes, countRequests);
    if (shared.memoryBytes() > SHARED_PASS_BYTES && !countRequests.isEmpty() && !planes.isEmpty()) {
      add(new Pass(List.of(), countRequests));
      add(new Pass(planes, List.of()));
    } else {
      add(shared);
    }
    slots = List.copyOf(kernels.values());
  }

  private void add(Pass pass) {
    if (pass.memoryBytes() > Integer.MAX_VALUE / 2) {
      throw new IllegalArgumentException(
          "the pipeline would need "
              + (pass.memoryBytes() >> 20)
              + " MiB of line buffers; shrink in two steps");
    }
    for (Stage stage : pass.stages()) {
      Barrier barrier = stage instanceof Stage.Strips strips ? strips.barrier() : null;
      if (barrier != null && barriers.add(barrier)) {
        add(new Pass(barrier.lines(), List.of()));
      } else if (stage instanceof Stage.Compute compute) {
        kernels.putIfAbsent(stage, new KernelSlot(compute));
      }
    }
    passes.add(pass);
  }

  /**
   * Runs on frames that the caller has matched with the inputs and the output.
   *
   * @param gather makes the result from each request's totals, whose arrays it must not keep
   */
  public <R> R run(
      List<Frame> frames, @Nullable Frame output, int threads, Function<List<long[]>, R> gather) {
    KernelSelector selector = KernelSelector.shared();
    if (decided || selector.decide(slots)) {
      decided = true;
      return runChosen(frames, output, threads, gather);
    }
    long start = selector.startRun(threads);
    try {
      return runChosen(frames, output, threads, gather);
    } finally {
      selector.endRun(slots, threads, start);
    }
  }

  private <R> R runChosen(
      List<Frame> frames, @Nullable Frame output, int threads, Function<List<long[]>, R> gather) {
    Runner runner = idle.take();
    if (runner == null) {
      runner = new Runner();
    }
    runner.run(frames, output, threads);
    R result = gather.apply(runner.totals);
    idle.put(runner);
    return result;
  }

  /** Whether any thread may access a segment: false in a confined arena. */
  public static boolean isShareable(MemorySegment memory) {
    return memory.isAccessibleBy(Bands.UNSTARTED_THREAD);
  }

  /** The lines that are the output's planes. */
  public List<Line> planes() {
    return passes.getLast().planes();
  }

  /** Every stage that runs a kernel. */
  public List<Stage.Compute> computations() {
    return slots.stream().map(KernelSlot::stage).toList();
  }

  /** The choice of kernel for each of {@link #computations()}. */
  public List<KernelSlot> slots() {
    return slots;
  }

  /** Lists the stages, a line each. */
  public String explain() {
    KernelSelector.shared().decide(slots);
    return PlanText.of(passes, kernels);
  }

  /** The buffers and frame bindings of a run. Concurrent runs have a runner each. */
  private final class Runner {
    private final Bindings bindings = new Bindings(inputs, outputPlanes);
    private final List<List<Workspace>> workspaces = new ArrayList<>();
    private final List<long[]> totals =
        countRequests.stream().map(countRequest -> new long[countRequest.length()]).toList();

    Runner() {
      passes.forEach(_ -> workspaces.add(new ArrayList<>()));
    }

    void run(List<Frame> frames, @Nullable Frame output, int threads) {
      bindings.bind(frames, output);
      totals.forEach(counts -> Arrays.fill(counts, 0));
      int allowed = threads > 1 && bindings.isShareable() ? threads : 1;
      for (int p = 0; p < passes.size(); p++) {
        int steps = passes.get(p).steps();
        List<Workspace> team = team(p, allowed == 1 ? 1 : Bands.usefulThreads(steps, allowed));
        team.forEach(Workspace::begin);
        if (team.size() == 1) {
          team.getFirst().run(0, steps);
        } else {
          Bands.run(steps, team);
        }
        team.forEach(workspace -> workspace.end(totals));
      }
      bindings.release();
    }

    private List<Workspace> team(int pass, int size) {
      List<Workspace> made = workspaces.get(pass);
      while (made.size() < size) {
        made.add(new Workspace(passes.get(pass), kernels, bindings, targets(pass)));
      }
      return made.subList(0, size);
    }

    private List<PlaneCopier> targets(int pass) {
      return pass < passes.size() - 1
          ? passes.get(pass).planes().stream().map(bindings::store).toList()
          : bindings.output();
    }
  }
}
