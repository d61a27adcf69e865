package dev.softvsp.bench.sweep;

import dev.softvsp.bench.harness.Work;
import dev.softvsp.bench.peers.Peer;
import dev.softvsp.bench.peers.PictureCheck;
import dev.softvsp.bench.pictures.MemoryKind;
import dev.softvsp.bench.pictures.PictureSize;
import dev.softvsp.bench.pictures.SourcePicture;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The contenders of a sweep's case, bound to their buffers: ours, and each peer. */
final class SweepContenders {
  /**
   * The side of a patch of colour, in pixels of the smaller of input and output. Keeping it fixed
   * keeps the detail the same, so that tolerances hold at any size.
   */
  private static final int PATCH_PIXELS = 16;

  /** Cached, because stretching a picture takes longer than many cases do. */
  private static final Map<List<PictureSize>, SourcePicture> PICTURES = new HashMap<>();

  private final SweepCase subject;
  private final Frame ourOut;
  private final Frame peerOut;
  private final Work ours;
  private final Map<Peer, Work> peers = new LinkedHashMap<>();

  SweepContenders(SweepCase subject) {
    this.subject = subject;
    Call call = subject.call();
    FrameLayout input = call.input(subject.size());
    FrameLayout output = call.output(subject.size());
    Frame in = content(input, output).frame(input, MemoryKind.NATIVE);
    ourOut = subject.memory().allocate(output);
    peerOut = MemoryKind.NATIVE.allocate(output);
    ours = call.ours(subject.memory().copy(in), ourOut);
    call.peers().forEach(peer -> peers.put(peer, peer.binder().apply(in, peerOut)));
  }

  Work ours() {
    return ours;
  }

  Map<Peer, Work> peers() {
    return peers;
  }

  List<Work> all() {
    return Stream.concat(Stream.of(ours), peers.values().stream()).toList();
  }

  /** Throws unless every peer draws our picture, so that the work compared is equal. */
  void requireSamePicture() throws Throwable {
    new PictureCheck(subject.name(), ours, ourOut).requirePeers(peers, peerOut);
  }

  private static SourcePicture content(FrameLayout input, FrameLayout output) {
    var size = new PictureSize(input.width(), input.height());
    boolean shrinks = output.width() * output.height() < input.width() * input.height();
    PictureSize smaller = shrinks ? new PictureSize(output.width(), output.height()) : size;
    PictureSize patches = smaller.times(1, PATCH_PIXELS, 1);
    return PICTURES.computeIfAbsent(
        List.of(patches, size), _ -> SourcePicture.generated(patches).stretched(size));
  }
}
