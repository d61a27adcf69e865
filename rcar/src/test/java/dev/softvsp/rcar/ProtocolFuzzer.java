package dev.softvsp.rcar;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.softvsp.manager.Chip;
import dev.softvsp.rcar.jobfile.JobDocument;
import dev.softvsp.rcar.jobfile.JobReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Sends arbitrary bytes to a server of its own. The first byte's flags choose the state of the
 * connection: before {@code HELLO}, or with an open handle of some type and mode. Run it by name,
 * with {@code JAZZER_FUZZ=1}.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ProtocolFuzzer {
  private static final int FDP = 1;
  private static final int OCCUPY = 2;
  private static final int BEFORE_HELLO = 4;
  private static final int HEADER = 8;

  private final List<String> faults = new CopyOnWriteArrayList<>();
  private final Server server = Server.builder().chip(Chip.HOST).log(this::note).start();
  private final Wire memory = Wire.greeted(server.socket());
  private final long in = memory.allocate(FuzzSeeds.BYTES).noise(1).address();
  private final long out = memory.allocate(FuzzSeeds.BYTES).address();
  private final long aux = memory.allocate(FuzzSeeds.BYTES).address();

  ProtocolFuzzer() throws IOException {}

  private void note(String line) {
    if (line.matches("(?s).*(Exception|Error).*")) {
      faults.add(line);
    }
  }

  @AfterAll
  void stop() throws IOException {
    server.close();
    memory.close();
  }

  List<byte[]> seeds() {
    byte[] none = {};
    byte[] status = Wire.message(Wire.STATUS, none);
    byte[] cancel = Wire.message(Wire.CANCEL, none, 0x101);
    List<byte[]> seeds = new ArrayList<>();
    for (String members : FuzzSeeds.jobs(in, out, aux)) {
      JobDocument job = JobReader.read("{" + members + "}", Path.of(""));
      byte[] entry =
          WireHandle.entry(job.fdp() == null ? job.vsp() : job.fdp().entries().get("fdp"), 64);
      int flags = (job.fdp() == null ? 0 : FDP) | seeds.size() % 2 * OCCUPY;
      seeds.add(join(flags, entry, status, cancel, Wire.message(Wire.QUIT, none)));
    }
    seeds.add(
        join(
            BEFORE_HELLO,
            Wire.message(Wire.HELLO, none, 1),
            Wire.message(Wire.ALLOC, none, 100),
            Wire.message(Wire.FREE, none, in),
            Wire.message(Wire.INIT, none, 1, 0, 1, 1, aux, aux),
            Wire.message(Wire.EVENTS, none, 1)));
    return seeds;
  }

  private static byte[] join(int flags, byte[]... messages) {
    ByteBuffer all = Wire.buffer(1 + Arrays.stream(messages).mapToInt(it -> it.length).sum());
    all.put((byte) flags);
    Arrays.stream(messages).forEach(all::put);
    return all.array();
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "3m")
  void fuzz(byte[] input) throws IOException {
    if (input != null && input.length > 0) {
      feed(input);
    }
  }

  /** Returns how many jobs ran to the end. */
  int feed(byte[] input) throws IOException {
    int flags = input[0];
    ByteBuffer bytes = ByteBuffer.wrap(input).order(ByteOrder.LITTLE_ENDIAN).position(1);
    int ran;
    if ((flags & BEFORE_HELLO) != 0) {
      try (Wire wire = new Wire(server.socket())) {
        ran = sendMessages(new WireHandle(wire, wire), bytes);
      }
    } else {
      int mode = (flags & OCCUPY) == 0 ? WireHandle.MUTUAL : WireHandle.OCCUPY;
      try (WireHandle handle = WireHandle.open(server.socket(), 1, mode, flags & FDP, aux, aux)) {
        ran = sendMessages(handle, bytes);
      }
    }
    assertThat(faults).isEmpty();
    return ran;
  }

  /** Waits for each reply and each job, so that an input's effects end with it. */
  private static int sendMessages(WireHandle handle, ByteBuffer bytes) {
    int ran = 0;
    try {
      while (bytes.hasRemaining()) {
        int start = bytes.position();
        int room = bytes.remaining() - HEADER;
        boolean whole = room >= 0 && Integer.compareUnsigned(bytes.getInt(start), room) <= 0;
        byte[] message = new byte[HEADER + (whole ? bytes.getInt(start) : room)];
        bytes.get(message);
        handle.calls().write(message);
        int kind = whole ? bytes.getInt(start + Integer.BYTES) : 0;
        if (whole && handle.calls().receive(kind).getLong() == 0 && kind == Wire.ENTRY) {
          ran += handle.events().receive(Wire.DONE).getLong(16) == 0 ? 1 : 0;
        }
      }
      handle.calls().finish();
    } catch (IOException _) {
      // The server has hung up on a bad message, as it should.
    }
    return ran;
  }
}
