package dev.softvsp.engine.run;

import dev.softvsp.engine.graph.Barrier;
import dev.softvsp.engine.graph.Input;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.graph.Stage;
import dev.softvsp.frame.Frame;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;

/** A graph made ready to run, any number of times and from any thread. */
public final class Plan {
  private final List<Input> inputs;
  private final Set<Barrier> barriers = new HashSet<>();

  /** One for each barrier, then one for the output. */
  private final List<Pass> passes = new ArrayList<>();

  private final Map<Stage, Twins> kernels = new LinkedHashMap<>();
  private final List<Twins> allTwins;
  private final Deque<Runner> idle = new ConcurrentLinkedDeque<>();
  private volatile boolean settled;

  /** Plans the work that gives each plane of the output. */
  public Plan(List<Input> inputs, List<Line> planes) {
    this.inputs = List.copyOf(inputs);
    addPass(planes);
    allTwins = List.copyOf(kernels.values());
  }

  private void addPass(List<Line> sinks) {
    Pass pass = new Pass(sinks);
    for (Stage stage : pass.stages()) {
      Barrier barrier = stage instanceof Stage.Strips strips ? strips.barrier() : null;
      if (barrier != null && barriers.add(barrier)) {
        addPass(barrier.lines());
      } else if (stage instanceof Stage.Compute compute) {
        kernels.putIfAbsent(stage, new Twins(compute));
      }
    }
    passes.add(pass);
  }

  /** Runs on frames that the caller has matched with the inputs and the output. */
  public void run(List<Frame> frames, Frame output, int threads) {
    if (!settled) {
      settled = Accelerator.settle(allTwins);
    }
    long start = System.nanoTime();
    Runner runner = idle.poll();
    if (runner == null) {
      runner = new Runner();
    }
    runner.run(frames, output, threads);
    idle.push(runner);
    if (!settled) {
      Accelerator.spent(System.nanoTime() - start, allTwins);
    }
  }

  /** Returns once every stage has its fastest kernel. */
  public void warmUp() {
    Accelerator.warmUp(allTwins);
  }

  /** Every stage that runs a kernel. */
  public List<Stage.Compute> computations() {
    return allTwins.stream().map(Twins::stage).toList();
  }

  /** Lists the stages, a line each. */
  public String explain() {
    Accelerator.settle(allTwins);
    return PlanText.of(passes, kernels);
  }

  /** The memory of one run at a time. */
  private final class Runner {
    private final Bindings bindings = new Bindings(inputs, passes.getLast().sinks().size());
    private final List<List<Workspace>> workspaces = new ArrayList<>();

    Runner() {
      passes.forEach(_ -> workspaces.add(new ArrayList<>()));
    }

    void run(List<Frame> frames, Frame output, int threads) {
      bindings.bind(frames, output);
      int allowed = threads > 1 && bindings.accessibleBy(Bands.STRANGER) ? threads : 1;
      for (int p = 0; p < passes.size(); p++) {
        int steps = passes.get(p).steps();
        List<Workspace> team = team(p, allowed == 1 ? 1 : Bands.usefulThreads(steps, allowed));
        team.forEach(Workspace::begin);
        if (team.size() == 1) {
          team.getFirst().run(0, steps);
        } else {
          Bands.run(steps, team);
        }
        team.forEach(Workspace::end);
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

    private List<Bindings.Source> targets(int pass) {
      return pass < barriers.size()
          ? passes.get(pass).sinks().stream().map(bindings::store).toList()
          : bindings.output();
    }
  }
}
