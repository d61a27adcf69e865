package dev.softvsp.rcar.server;

import dev.softvsp.rcar.check.Footprint;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.constant.Vspm;
import dev.softvsp.rcar.ctype.StructType;
import dev.softvsp.rcar.struct.FdpReport;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Answers one connection's requests. The handle and the allocations that they create are released
 * when it closes.
 */
final class Session {
  /** {@code R_MM_SEQE} and {@code R_MM_NOMEM} of {@code libmmngr}. */
  private static final int NO_SUCH_MEMORY = -2;

  private static final int NO_MEMORY = -4;

  private final Service service;
  private final Connection connection;
  private final Consumer<String> log;
  private final Map<Long, SharedMemory.Allocation> allocations = new HashMap<>();
  private @Nullable ClientHandle handle;
  private long token;

  Session(Service service, Connection connection, Consumer<String> log) {
    this.service = service;
    this.connection = connection;
    this.log = log;
  }

  void run() {
    try {
      boolean open = greet(connection.receive());
      while (open) {
        open = answer(connection.receive());
      }
    } catch (ProtocolException e) {
      log.accept("disconnected: " + e.getMessage());
    } catch (IOException _) {
      // The client has gone, or the server is closing.
    } catch (RuntimeException e) {
      log.accept("disconnected after an internal error: " + e);
    } catch (OutOfMemoryError e) {
      log.accept("disconnected: " + Refusals.overloaded(e).getMessage());
    } finally {
      end();
    }
  }

  private boolean greet(Message message) throws IOException {
    if (message.kind() != MessageKind.HELLO) {
      throw new ProtocolException(message.kind() + " came before HELLO");
    }
    long version = message.lastField();
    if (version != MessageKind.VERSION) {
      log.accept(
          "its libraries speak version " + version + ", and this server " + MessageKind.VERSION);
    }
    connection.send(
        MessageKind.HELLO, version == MessageKind.VERSION ? Vspm.R_VSPM_OK : Vspm.R_VSPM_NG);
    return version == MessageKind.VERSION;
  }

  /** Returns whether more requests may follow. */
  private boolean answer(Message message) throws IOException {
    switch (message.kind()) {
      case ALLOC -> allocate(message.lastField());
      case FREE -> free(message.lastField());
      case LOCATE -> locate(message.lastField());
      case PLANES -> describe(handle(message).footprint(message));
      case INIT -> init(message);
      case ENTRY -> enter(message);
      case CANCEL ->
          connection.send(MessageKind.CANCEL, handle(message).cancel(message.lastField()));
      case STATUS -> status(message);
      case EVENTS -> carryEvents(message.lastField());
      case QUIT -> {
        message.end();
        handle(message).quit();
        connection.send(MessageKind.QUIT, Vspm.R_VSPM_OK);
        return false;
      }
      case HELLO, DONE -> throw new ProtocolException(message.kind() + " is out of place");
    }
    return true;
  }

  private ClientHandle handle(Message message) throws ProtocolException {
    if (handle == null) {
      throw new ProtocolException(message.kind() + " came before INIT");
    }
    return handle;
  }

  private void allocate(long size) throws IOException {
    SharedMemory.Allocation allocation;
    try {
      allocation = service.memory().allocate(size);
    } catch (IOException e) {
      log.accept("no memory: size is " + Long.toUnsignedString(size) + "; " + FailureText.cause(e));
      connection.send(MessageKind.ALLOC, NO_MEMORY, 0);
      return;
    }
    long address = allocation.region().address();
    allocations.put(address, allocation);
    byte[] path = allocation.file().toString().getBytes(StandardCharsets.UTF_8);
    connection.send(MessageKind.ALLOC, new long[] {0, address}, path);
  }

  private void free(long address) throws IOException {
    SharedMemory.Allocation allocation = allocations.remove(address);
    if (allocation == null) {
      log.accept("0x" + Long.toHexString(address) + " cannot be freed; it is not this client's");
    } else {
      service.memory().free(allocation);
    }
    connection.send(MessageKind.FREE, allocation == null ? NO_SUCH_MEMORY : 0);
  }

  private void locate(long address) throws IOException {
    try (SharedMemory.Lease lease = service.memory().lease()) {
      SharedMemory.Allocation found = lease.allocation(address);
      if (found == null) {
        log.accept("0x" + Long.toHexString(address) + " cannot be mapped; no allocation holds it");
        connection.send(MessageKind.LOCATE, NO_SUCH_MEMORY);
        return;
      }
      long offset = address - found.region().address();
      long[] fields = {0, offset, found.region().bytes().byteSize() - offset};
      connection.send(
          MessageKind.LOCATE, fields, found.file().toString().getBytes(StandardCharsets.UTF_8));
    }
  }

  private void describe(Footprint footprint) throws IOException {
    LongStream planes =
        footprint
            .all()
            .flatMapToLong(
                rows ->
                    LongStream.of(
                        rows.address(),
                        rows.skip(),
                        rows.stride(),
                        rows.rowBytes(),
                        rows.count(),
                        rows.swapMask(),
                        footprint.written().contains(rows) ? 1 : 0));
    connection.send(
        MessageKind.PLANES, LongStream.concat(LongStream.of(Vspm.R_VSPM_OK), planes).toArray());
  }

  private void init(Message message) throws IOException {
    if (handle != null) {
      throw new ProtocolException("INIT came twice");
    }
    try {
      handle = new ClientHandle(service, connection, message, log);
      token = service.register(handle);
      connection.send(MessageKind.INIT, Vspm.R_VSPM_OK, token);
    } catch (Refusal refusal) {
      connection.send(MessageKind.INIT, logged("init", refusal), 0);
    }
  }

  private void enter(Message message) throws IOException {
    try {
      connection.send(MessageKind.ENTRY, Vspm.R_VSPM_OK, handle(message).enter(message));
    } catch (Refusal refusal) {
      connection.send(MessageKind.ENTRY, logged("entry", refusal), 0);
    }
  }

  private void status(Message message) throws IOException {
    message.end();
    try {
      connection.send(MessageKind.STATUS, new long[] {Vspm.R_VSPM_OK}, handle(message).status());
    } catch (Refusal refusal) {
      byte[] nothing = new byte[StructType.of(FdpReport.class).size()];
      connection.send(MessageKind.STATUS, new long[] {logged("status", refusal)}, nothing);
    }
  }

  private long logged(String call, Refusal refusal) {
    log.accept(call + ": " + Refusals.logLine(refusal));
    return refusal.code().number();
  }

  /**
   * Hands this connection to a handle for its {@code DONE} messages. The thread then only waits for
   * the client to close it.
   */
  private void carryEvents(long wanted) throws IOException {
    ClientHandle owner = handle == null ? service.handle(wanted) : null;
    if (owner == null || !owner.events().attach(connection)) {
      log.accept("EVENTS names no handle that waits for them");
      connection.send(MessageKind.EVENTS, Vspm.R_VSPM_PARAERR);
      return;
    }
    try {
      connection.send(MessageKind.EVENTS, Vspm.R_VSPM_OK);
      throw new ProtocolException(connection.receive().kind() + " came after EVENTS");
    } finally {
      owner.disconnect();
    }
  }

  private void end() {
    if (handle != null) {
      service.unregister(token);
      // Callbacks that the client never read must not hold up the quit.
      handle.disconnect();
      handle.quit();
    }
    allocations.values().forEach(service.memory()::free);
    connection.close();
  }
}
