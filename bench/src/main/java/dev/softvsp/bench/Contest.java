package dev.softvsp.bench;

import dev.softvsp.frame.Frame;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Binds a case's contenders: ours in each kind of memory, a plain copy, and then each peer. */
final class Contest {
  private final Case subject;
  private final Frame out;
  private final Frame heapOut;
  private final Work ours;
  private final Work oursOnHeap;
  private final Work copy;
  private final Map<Peer, Work> peers = new LinkedHashMap<>();

  Contest(Case subject, Content content) {
    this.subject = subject;
    Frame in = content.frame(subject.input(), Memory.NATIVE);
    out = Memory.NATIVE.allocate(subject.output());
    heapOut = Memory.HEAP.allocate(subject.output());
    ours = subject.ours().apply(in, out);
    oursOnHeap = subject.ours().apply(Memory.HEAP.copy(in), heapOut);
    copy = subject.copy();
    subject.peers().forEach(peer -> peers.put(peer, peer.binder().apply(in, out)));
  }

  Work ours(Memory memory) {
    return memory == Memory.NATIVE ? ours : oursOnHeap;
  }

  Work copy() {
    return copy;
  }

  Map<Peer, Work> peers() {
    return peers;
  }

  List<Work> contenders() {
    return Stream.concat(Stream.of(ours, oursOnHeap, copy), peers.values().stream()).toList();
  }

  /**
   * Throws unless every side draws our picture, so that the work compared is equal. Call it before
   * any other run, since a side may keep a history or draw in place.
   */
  void requireSamePicture() throws Throwable {
    byte[] expected = draw(ours, out, 0);
    require("our own on the heap", expected, draw(oursOnHeap, heapOut, 0xff), Difference.NONE);
    for (Map.Entry<Peer, Work> entry : peers.entrySet()) {
      Peer peer = entry.getKey();
      require(peer.name() + "'s", expected, draw(entry.getValue(), out, 0xff), peer.tolerance());
    }
  }

  private void require(String whose, byte[] expected, byte[] actual, Difference tolerance) {
    Difference.between(subject.output().format(), expected, actual)
        .requireWithin(tolerance, subject.name() + ": the picture differs from " + whose);
  }

  /** The two sides draw on different backgrounds, which exposes any byte left unwritten. */
  static byte[] draw(Work work, Frame out, int background) throws Throwable {
    Memory.of(out).fill((byte) background);
    work.run();
    work.publish();
    return Memory.bytes(out);
  }
}
