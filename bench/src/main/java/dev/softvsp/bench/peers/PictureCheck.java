package dev.softvsp.bench.peers;

import dev.softvsp.bench.harness.Work;
import dev.softvsp.bench.pictures.Difference;
import dev.softvsp.bench.pictures.MemoryKind;
import dev.softvsp.frame.Frame;
import java.util.Map;

/** Checks that other contenders draw the picture that SoftVSP draws. */
public final class PictureCheck {
  // The outputs are filled with different bytes first, which exposes any byte left unwritten.
  private static final byte OUR_BACKGROUND = 0;
  private static final byte OTHER_BACKGROUND = (byte) 0xff;

  private final String caseName;
  private final byte[] expected;

  /** Runs our work once, to get the expected picture. */
  public PictureCheck(String caseName, Work ours, Frame out) throws Throwable {
    this.caseName = caseName;
    expected = draw(ours, out, OUR_BACKGROUND);
  }

  /** Throws unless each peer's picture is within its tolerance. */
  public void requirePeers(Map<Peer, Work> peers, Frame out) throws Throwable {
    for (Map.Entry<Peer, Work> entry : peers.entrySet()) {
      Peer peer = entry.getKey();
      require(peer.name() + "'s", entry.getValue(), out, peer.tolerance());
    }
  }

  public void require(String whose, Work work, Frame out, Difference tolerance) throws Throwable {
    Difference.between(out.layout().format(), expected, draw(work, out, OTHER_BACKGROUND))
        .requireWithin(tolerance, caseName + ": the picture differs from " + whose);
  }

  private static byte[] draw(Work work, Frame out, byte background) throws Throwable {
    MemoryKind.of(out).fill(background);
    work.run();
    work.publish();
    return MemoryKind.bytes(out);
  }
}
