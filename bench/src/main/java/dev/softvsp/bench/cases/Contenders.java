package dev.softvsp.bench.cases;

import dev.softvsp.bench.harness.Work;
import dev.softvsp.bench.peers.Peer;
import dev.softvsp.bench.peers.PictureCheck;
import dev.softvsp.bench.pictures.Difference;
import dev.softvsp.bench.pictures.MemoryKind;
import dev.softvsp.bench.pictures.SourcePicture;
import dev.softvsp.frame.Frame;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A case's contenders, bound to their buffers: ours in native and heap memory, a plain copy, and
 * each peer.
 */
final class Contenders {
  private final Case subject;
  private final Frame out;
  private final Frame heapOut;
  private final Work ours;
  private final Work oursOnHeap;
  private final Work copy;
  private final Map<Peer, Work> peers = new LinkedHashMap<>();

  Contenders(Case subject, SourcePicture content) {
    this.subject = subject;
    Frame in = content.frame(subject.input(), MemoryKind.NATIVE);
    out = MemoryKind.NATIVE.allocate(subject.output());
    heapOut = MemoryKind.HEAP.allocate(subject.output());
    ours = subject.ours().apply(in, out);
    oursOnHeap = subject.ours().apply(MemoryKind.HEAP.copy(in), heapOut);
    copy = subject.copy();
    subject.peers().forEach(peer -> peers.put(peer, peer.binder().apply(in, out)));
  }

  Work ours(MemoryKind memory) {
    return memory == MemoryKind.NATIVE ? ours : oursOnHeap;
  }

  Work copy() {
    return copy;
  }

  Map<Peer, Work> peers() {
    return peers;
  }

  List<Work> all() {
    return Stream.concat(Stream.of(ours, oursOnHeap, copy), peers.values().stream()).toList();
  }

  /**
   * Throws unless every side draws our picture, so that the work compared is equal. Call it before
   * any other run, since a side may keep a history or draw in place.
   */
  void requireSamePicture() throws Throwable {
    var check = new PictureCheck(subject.name(), ours, out);
    check.require("our own on the heap", oursOnHeap, heapOut, Difference.NONE);
    check.requirePeers(peers, out);
  }
}
