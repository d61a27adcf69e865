package dev.softvsp.bench.cases;

import dev.softvsp.bench.harness.Jvms;
import dev.softvsp.bench.harness.MarkdownTable;
import dev.softvsp.bench.harness.Rounds;
import dev.softvsp.bench.harness.Work;
import dev.softvsp.bench.peers.Peer;
import dev.softvsp.bench.pictures.MemoryKind;
import dev.softvsp.engine.vector.VectorKernels;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** Prints the main table: each case beside its fastest native peer and its fastest Java peer. */
public final class PeerTable {
  /** The most bytes that a warm pipeline may allocate for a frame. */
  private static final int ALLOCATION_LIMIT = 4096;

  private PeerTable() {}

  public static boolean print(Settings settings) throws Throwable {
    var table =
        new MarkdownTable(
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
            + Jvms.givenUpKernels());
  }

  private static List<Object> measure(Case subject, Settings settings) throws Throwable {
    var contenders = new Contenders(subject, settings.content());
    contenders.ours(MemoryKind.NATIVE).warmUp();
    contenders.requireSamePicture();
    Rounds rounds = settings.harness().time(contenders.all());
    var cells = new ArrayList<Object>(List.of(subject.name()));
    double allocated = 0;
    for (MemoryKind memory : List.of(MemoryKind.NATIVE, MemoryKind.HEAP)) {
      cells.add(MarkdownTable.milliseconds(rounds.milliseconds(contenders.ours(memory))));
      allocated = Math.max(allocated, rounds.bytes(contenders.ours(memory)));
    }
    var tolerances = new StringJoiner("; ");
    for (boolean jvm : List.of(false, true)) {
      Optional<Map.Entry<Peer, Work>> fastest =
          contenders.peers().entrySet().stream()
              .filter(entry -> entry.getKey().isJvm() == jvm)
              .min(Comparator.comparingDouble(entry -> rounds.milliseconds(entry.getValue())));
      cells.addAll(
          fastest
              .map(entry -> against(entry.getKey(), entry.getValue(), contenders, rounds))
              .orElse(Collections.nCopies(4, "")));
      fastest.ifPresent(entry -> tolerances.add(entry.getKey().tolerance().toString()));
    }
    cells.add(MarkdownTable.milliseconds(rounds.milliseconds(contenders.copy())));
    cells.add(
        MarkdownTable.format(allocated > ALLOCATION_LIMIT ? "**%.0f B**" : "%.0f B", allocated));
    cells.add(tolerances);
    return cells;
  }

  private static List<Object> against(
      Peer peer, Work theirs, Contenders contenders, Rounds rounds) {
    Rounds.Spread inNative = rounds.ratio(contenders.ours(MemoryKind.NATIVE), theirs);
    Rounds.Spread onHeap = rounds.ratio(contenders.ours(MemoryKind.HEAP), theirs);
    boolean met = Math.max(inNative.median(), onHeap.median()) <= peer.target();
    return List.of(
        peer.name() + " " + MarkdownTable.milliseconds(rounds.milliseconds(theirs)),
        inNative,
        onHeap,
        MarkdownTable.verdict(peer.target(), met));
  }
}
