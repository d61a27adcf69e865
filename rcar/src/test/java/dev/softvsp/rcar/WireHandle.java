package dev.softvsp.rcar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.rcar.server.SnapshotWriter;
import dev.softvsp.rcar.struct.VspStart;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A handle's two connections. */
record WireHandle(Wire calls, Wire events) implements AutoCloseable {
  static final long ALL = 0xFFFF_FFFFL;
  static final int MUTUAL = 0;
  static final int OCCUPY = 1;
  static final int VSP = 0;
  static final int FDP = 1;
  static final long COOKIE = 77;
  private static final long ALREADY_USED = -6;

  static WireHandle open(Path socket, long channels, int mode, int type, long... masks)
      throws IOException {
    Wire calls = Wire.greeted(socket);
    long[] both = Arrays.copyOf(masks, 2);
    long[] init = {channels, mode, type, masks.length / 2, both[0], both[1]};
    ByteBuffer reply = calls.ask(Wire.INIT, init);
    // The server releases a dropped client's channel asynchronously, so poll until it is free.
    for (int tries = 0; reply.getLong(0) == ALREADY_USED && tries < 10_000; tries++) {
      LockSupport.parkNanos(1_000_000);
      reply = calls.ask(Wire.INIT, init);
    }
    assertThat(reply.getLong()).isZero();
    Wire events = Wire.greeted(socket);
    assertThat(events.ask(Wire.EVENTS, reply.getLong()).getLong()).isZero();
    return new WireHandle(calls, events);
  }

  static byte[] entry(Record job, int priority, byte[]... moreBlocks) {
    ByteArrayOutputStream blocks = new ByteArrayOutputStream();
    blocks.writeBytes(SnapshotWriter.blocks(job));
    Stream.of(moreBlocks).forEach(blocks::writeBytes);
    int type = job instanceof VspStart ? VSP : FDP;
    return Wire.message(
        Wire.ENTRY, blocks.toByteArray(), COOKIE, priority, type, SnapshotWriter.ROOT);
  }

  /** Sends an {@code ENTRY}, and returns its reply: the result and the job's id. */
  ByteBuffer send(byte[] entry) throws IOException {
    calls.write(entry);
    return calls.receive(Wire.ENTRY);
  }

  long enter(Record job) throws IOException {
    return send(entry(job, 64)).getLong();
  }

  /** Returns the next completion, from its result on. */
  ByteBuffer done() throws IOException {
    ByteBuffer done = events.receive(Wire.DONE);
    assertThat(done.getLong()).isEqualTo(COOKIE);
    return done.position(16);
  }

  /** Returns the callback's result for a job that must be accepted. */
  long run(Record job) throws IOException {
    assertThat(enter(job)).isZero();
    return done().getLong();
  }

  @Override
  public void close() throws IOException {
    calls.close();
    events.close();
  }
}
