package dev.softvsp.bench;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import dev.softvsp.frame.Frame;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;

/** Binds a case's contenders to one pair of frames: ours, then a plain copy, then each peer. */
final class Contest {
  static final int OURS = 0;
  static final int COPY = 1;
  static final int FIRST_PEER = 2;

  private final Case subject;
  private final Frame out;
  private final List<Work> contenders = new ArrayList<>();

  Contest(Case subject, Memory memory, byte[] picture) {
    this.subject = subject;
    out = memory.allocate(subject.output());
    Frame in = memory.allocate(subject.input());
    Memory.of(in).copyFrom(MemorySegment.ofArray(picture));
    contenders.add(subject.ours().apply(in, out));
    contenders.add(copy(subject, memory));
    subject.peers().forEach(peer -> contenders.add(peer.binder().apply(in, out)));
  }

  static int size(Case subject) {
    return FIRST_PEER + subject.peers().size();
  }

  /** Returns a copy that reads and writes as many bytes in all as the case does. */
  private static Work copy(Case subject, Memory memory) {
    long bytes =
        (subject.input().byteSize() + subject.outputFrames() * subject.output().byteSize()) / 2;
    // Pages that were never written would all be read from one page of zeros.
    MemorySegment from = memory.allocate(bytes).fill((byte) 1);
    MemorySegment to = memory.allocate(bytes);
    return () -> to.copyFrom(from);
  }

  /** Returns whose turn it is, when contenders take turns. */
  Work contender(int turn) {
    return contenders.get(turn % contenders.size());
  }

  void warmUp() {
    contender(OURS).warmUp();
  }

  /** Throws unless each peer draws our picture, so that the work compared is equal. */
  void requireSamePicture() throws Throwable {
    byte[] ours = draw(OURS, (byte) 0);
    for (int p = 0; p < subject.peers().size(); p++) {
      Peer peer = subject.peers().get(p);
      Difference difference = Difference.between(ours, draw(FIRST_PEER + p, (byte) 0xff));
      if (difference.exceeds(peer.tolerance())) {
        throw new IllegalStateException(
            "%s: the picture differs from %s's by %s; the tolerance is %s"
                .formatted(subject.name(), peer.name(), difference, peer.tolerance()));
      }
    }
  }

  /** The two sides draw on different backgrounds, which exposes any byte left unwritten. */
  private byte[] draw(int turn, byte background) throws Throwable {
    Memory.of(out).fill(background);
    contender(turn).run();
    contender(turn).publish();
    return Memory.of(out).toArray(JAVA_BYTE);
  }
}
