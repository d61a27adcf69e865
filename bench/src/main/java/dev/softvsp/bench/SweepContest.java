package dev.softvsp.bench;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Binds the sides of a sweep's case: ours in the case's memory, and each peer. */
final class SweepContest {
  /** The side of a patch of colour in the smaller picture. Tolerances then hold at any size. */
  private static final int PATCH_PIXELS = 16;

  /** Stretching a picture takes longer than many a case, so each is kept. */
  private static final Map<List<Size>, Content> PICTURES = new HashMap<>();

  private final SweepCase subject;
  private final Frame ourOut;
  private final Frame peerOut;
  private final Work ours;
  private final Map<Peer, Work> peers = new LinkedHashMap<>();

  SweepContest(SweepCase subject) {
    this.subject = subject;
    Call call = subject.call();
    FrameLayout input = call.input(subject.size());
    FrameLayout output = call.output(subject.size());
    Frame in = content(input, output).frame(input, Memory.NATIVE);
    ourOut = subject.memory().allocate(output);
    peerOut = Memory.NATIVE.allocate(output);
    ours = call.ours(subject.memory().copy(in), ourOut);
    call.peers().forEach(peer -> peers.put(peer, peer.binder().apply(in, peerOut)));
  }

  Work ours() {
    return ours;
  }

  Map<Peer, Work> peers() {
    return peers;
  }

  List<Work> contenders() {
    return Stream.concat(Stream.of(ours), peers.values().stream()).toList();
  }

  /** Throws unless every peer draws our picture, so that the work compared is equal. */
  void requireSamePicture() throws Throwable {
    byte[] expected = Contest.draw(ours, ourOut, 0);
    for (Map.Entry<Peer, Work> entry : peers.entrySet()) {
      Peer peer = entry.getKey();
      Difference.between(
              subject.call().to(), expected, Contest.draw(entry.getValue(), peerOut, 0xff))
          .requireWithin(
              peer.tolerance(),
              subject.name() + ": the picture differs from " + peer.name() + "'s");
    }
  }

  private static Content content(FrameLayout input, FrameLayout output) {
    var size = new Size(input.width(), input.height());
    boolean shrinks = output.width() * output.height() < input.width() * input.height();
    Size smaller = shrinks ? new Size(output.width(), output.height()) : size;
    Size patches = smaller.times(1, PATCH_PIXELS, 1);
    return PICTURES.computeIfAbsent(
        List.of(patches, size), _ -> Content.generated(patches).stretched(size));
  }
}
