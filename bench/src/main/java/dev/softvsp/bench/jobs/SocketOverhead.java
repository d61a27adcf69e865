package dev.softvsp.bench.jobs;

import dev.softvsp.rcar.Server;
import dev.softvsp.rcar.check.VspChannel;
import dev.softvsp.rcar.check.VspCheck;
import dev.softvsp.rcar.constant.Vspm;
import dev.softvsp.rcar.jobfile.JobReader;
import dev.softvsp.rcar.lower.PreparedJob;
import dev.softvsp.rcar.memory.AddressSpace;
import dev.softvsp.rcar.memory.Region;
import dev.softvsp.rcar.server.Connection;
import dev.softvsp.rcar.server.Message;
import dev.softvsp.rcar.server.MessageKind;
import dev.softvsp.rcar.server.SnapshotWriter;
import dev.softvsp.rcar.struct.VspStart;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** Times a tiny job from its entry to its completion message, and the same job run directly. */
@Command(name = "socket", description = "Prints the time that the server's socket adds to a job.")
public final class SocketOverhead implements Callable<Integer> {
  private static final int WARM_UP = 30_000;
  private static final int ROUNDS = 20_000;
  private static final int BYTES = 4096;

  @Override
  public Integer call() throws IOException {
    Path folder = Files.createTempDirectory("softvsp-bench");
    try (Server server = start(folder);
        Connection calls = connect(server);
        Connection events = connect(server);
        Arena arena = Arena.ofShared()) {
      long address = ask(calls, MessageKind.ALLOC, BYTES).field();
      ask(
          events,
          MessageKind.EVENTS,
          ask(calls, MessageKind.INIT, Vspm.VSPM_EMPTY_CH, 0, 0, 0, 0, 0).field());
      String json = copyJob(address, address + BYTES / 2);
      VspStart job = Objects.requireNonNull(JobReader.read(json, folder).vsp());
      AddressSpace memory =
          AddressSpace.of(List.of(new Region("all", address, arena.allocate(BYTES, 64))));
      measure(job, memory, calls, events);
    } finally {
      Files.delete(folder);
    }
    return 0;
  }

  private static Server start(Path folder) throws IOException {
    return Server.builder().socket(folder.resolve("socket")).start();
  }

  private static String copyJob(long from, long to) {
    return String.format(
        Locale.ROOT,
        """
        {"vsp": {"rpf_num": 1, "ctrl_par": {},
          "src_par": [{"addr": %1$d, "stride": 64, "width": 16, "height": 16, "swap": 15,
            "format": "VSP_IN_ARGB8888", "pwd": "VSP_LAYER_PARENT", "alpha": {}}],
          "dst_par": {"addr": %2$d, "stride": 64, "width": 16, "height": 16, "swap": 15,
            "format": "VSP_OUT_PRGB8888"},
          "dl_par": {"hard_addr": %1$d, "virt_addr": %1$d, "tbl_num": 192}}}
        """,
        from,
        to);
  }

  private static void measure(
      VspStart job, AddressSpace memory, Connection calls, Connection events) throws IOException {
    byte[] blocks = SnapshotWriter.blocks(job);
    long[] entry = {0, Vspm.VSPM_PRI_STD, Vspm.VSPM_TYPE_VSP_AUTO, SnapshotWriter.ROOT};
    long[] direct = new long[ROUNDS];
    long[] across = new long[ROUNDS];
    for (int round = -WARM_UP; round < ROUNDS; round++) {
      long start = System.nanoTime();
      PreparedJob.prepare(VspCheck.check(job, List.of(VspChannel.FULL)), memory).execute();
      long middle = System.nanoTime();
      calls.send(MessageKind.ENTRY, entry, blocks);
      succeeded(calls.receive());
      Message done = events.receive();
      across[Math.max(round, 0)] = System.nanoTime() - middle;
      direct[Math.max(round, 0)] = middle - start;
      done.body().position(2 * Long.BYTES);
      succeeded(done);
    }
    System.out.printf(
        Locale.ROOT,
        """
        | Job | Direct | Across the socket | Added |
        |---|--:|--:|--:|
        | 16 x 16 ARGB copy | %.1f us | %.1f us | %.1f us |

        Medians of %d alternating runs after %d to warm up. Both check and run the job. The
        client is a thread of the server's process, and its callback has no delay.
        """,
        Latencies.medianMicros(direct),
        Latencies.medianMicros(across),
        Latencies.medianMicros(across) - Latencies.medianMicros(direct),
        ROUNDS,
        WARM_UP);
  }

  private static Connection connect(Server server) throws IOException {
    Connection connection =
        new Connection(SocketChannel.open(UnixDomainSocketAddress.of(server.socket())));
    ask(connection, MessageKind.HELLO, MessageKind.VERSION);
    return connection;
  }

  private static Message ask(Connection connection, MessageKind kind, long... fields)
      throws IOException {
    connection.send(kind, fields);
    return succeeded(connection.receive());
  }

  private static Message succeeded(Message reply) throws IOException {
    long result = reply.field();
    if (result != 0) {
      throw new IOException("the server's " + reply.kind() + " has the result " + result);
    }
    return reply;
  }
}
