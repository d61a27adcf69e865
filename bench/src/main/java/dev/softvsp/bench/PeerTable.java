package dev.softvsp.bench;

import dev.softvsp.engine.vector.VectorKernels;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** Prints the main table: each case beside its fastest native peer and its fastest Java peer. */
final class PeerTable {
  /** The most bytes that a warm pipeline may allocate for a frame. */
  private static final int ALLOCATION_LIMIT = 4096;

  private PeerTable() {}

  static boolean print(Settings settings) throws Throwable {
    var table =
        new Table(
            "Against peers, " + VectorKernels.bits() + "-bit vectors",
            "Case, 1080p",
            "Native",
            "Heap",
            "Peer",
            "Ratio, native",
            "Ratio, heap",
            "Target",
            "JVM peer",
            "Ratio, native",
            "Ratio, heap",
            "Target",
            "Copy",
            "Allocated",
            "Tolerance");
    for (Case subject : settings.cases()) {
      settings.prepareJvm();
      table.row(measure(subject, settings).toArray());
    }
    return table.end(
        settings.method()
            + """
            Every side has one thread. Our frames are in native memory or in byte arrays. Native peers
            have native memory, and Java peers have their own image types, filled before the timing.
            A ratio is our time over the peer's in the same round, with half the interquartile range.
            A target is met if both ratios meet it. The copy reads and writes as many bytes as the case.
            The tolerance is the worst and the mean byte difference allowed from a peer's picture.
            """
            + Jvm.givenUpKernels());
  }

  private static List<Object> measure(Case subject, Settings settings) throws Throwable {
    var contest = new Contest(subject, settings.content());
    contest.ours(Memory.NATIVE).warmUp();
    contest.requireSamePicture();
    Rounds rounds = settings.harness().race(contest.contenders());
    var cells = new ArrayList<Object>(List.of(subject.name()));
    double allocated = 0;
    for (Memory memory : List.of(Memory.NATIVE, Memory.HEAP)) {
      cells.add(Table.milliseconds(rounds.milliseconds(contest.ours(memory))));
      allocated = Math.max(allocated, rounds.bytes(contest.ours(memory)));
    }
    var tolerances = new StringJoiner("; ");
    for (boolean jvm : List.of(false, true)) {
      Optional<Map.Entry<Peer, Work>> fastest =
          contest.peers().entrySet().stream()
              .filter(entry -> entry.getKey().isJvm() == jvm)
              .min(Comparator.comparingDouble(entry -> rounds.milliseconds(entry.getValue())));
      cells.addAll(
          fastest
              .map(entry -> against(entry.getKey(), entry.getValue(), contest, rounds))
              .orElse(Collections.nCopies(4, "")));
      fastest.ifPresent(entry -> tolerances.add(entry.getKey().tolerance().toString()));
    }
    cells.add(Table.milliseconds(rounds.milliseconds(contest.copy())));
    cells.add(Table.format(allocated > ALLOCATION_LIMIT ? "**%.0f B**" : "%.0f B", allocated));
    cells.add(tolerances);
    return cells;
  }

  private static List<Object> against(Peer peer, Work theirs, Contest contest, Rounds rounds) {
    Rounds.Spread inNative = rounds.ratio(contest.ours(Memory.NATIVE), theirs);
    Rounds.Spread onHeap = rounds.ratio(contest.ours(Memory.HEAP), theirs);
    boolean met = Math.max(inNative.median(), onHeap.median()) <= peer.target();
    return List.of(
        peer.name() + " " + Table.milliseconds(rounds.milliseconds(theirs)),
        inNative,
        onHeap,
        Table.verdict(peer.target(), met));
  }
}
