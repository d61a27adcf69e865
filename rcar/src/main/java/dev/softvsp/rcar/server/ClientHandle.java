package dev.softvsp.rcar.server;

import dev.softvsp.manager.Client;
import dev.softvsp.manager.Engine;
import dev.softvsp.manager.Job;
import dev.softvsp.manager.Priority;
import dev.softvsp.manager.RefusedException;
import dev.softvsp.rcar.check.Footprint;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.check.VspChannel;
import dev.softvsp.rcar.constant.Vspm;
import dev.softvsp.rcar.fdp.FdpHandle;
import dev.softvsp.rcar.struct.FdpInit;
import java.net.ProtocolException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The server's side of one handle from {@code vspm_init_driver}: translates its requests into calls
 * on the manager. They all come from its session's thread.
 */
final class ClientHandle {
  private final Service service;
  private final Connection calls;
  private final CompletionSender events;
  private final long channelMask;
  private final Engine engine;
  private final boolean occupies;
  private final FdpHandle fdp;

  /** The FDP sequence as it will be once the jobs entered so far have run. */
  private final FdpHandle fdpAfterQueue;

  private final ChannelClaim claim;
  private final Client client;

  /**
   * Opens the handle that an {@code INIT} describes.
   *
   * @throws Refusal if the manager refuses
   */
  ClientHandle(Service service, Connection calls, Message init, Consumer<String> log)
      throws ProtocolException {
    this.service = service;
    this.calls = calls;
    events = new CompletionSender(log);
    channelMask = init.field();
    long mode = init.field();
    long type = init.field();
    boolean hasMasks = init.field() != 0;
    List<Long> masks =
        List.of(
            Integer.toUnsignedLong((int) init.field()),
            Integer.toUnsignedLong((int) init.lastField()));
    fdp = new FdpHandle(hasMasks ? new FdpInit(masks) : null);
    fdpAfterQueue = new FdpHandle(fdp.init());
    engine = Refusals.engine("init.type", type);
    occupies = mode == Vspm.VSPM_MODE_OCCUPY;
    if (!occupies && mode != Vspm.VSPM_MODE_MUTUAL) {
      throw Refusals.parameter(
          "init.mode", mode, "it must be VSPM_MODE_MUTUAL (0) or VSPM_MODE_OCCUPY (1)");
    }
    claim =
        ChannelClaim.open(
            service.manager(),
            engine,
            occupies,
            service.channels(engine, channelMask),
            channelMask);
    client = claim.client();
  }

  CompletionSender events() {
    return events;
  }

  /**
   * Enters the job of an {@code ENTRY}, and returns its id.
   *
   * @throws Refusal if the call fails; no callback follows
   */
  long enter(Message message) throws ProtocolException {
    long cookie = message.field();
    long priority = message.field();
    long type = message.field();
    long address = message.field();
    SnapshotReader snapshot = new SnapshotReader(message);
    events.requireReader();
    EnteredJob entered = decodeJob(Refusals.engine("job.type", type), snapshot, address, fdp);
    if (priority < Vspm.VSPM_PRI_MIN || priority > Vspm.VSPM_PRI_MAX) {
      throw refuse(entered, Refusals.parameter("job_priority", priority, "it must be 1 to 126"));
    }
    Task task = entered.task();
    if (occupies && task.engine() == engine) {
      checkNow(entered);
    }
    List<byte[]> histograms = task.histograms();
    try {
      long id =
          client
              .submit(
                  Job.of(task.engine(), task.needs(), entered::run),
                  new Priority((int) priority),
                  job -> events.completed(cookie, job, histograms, occupies))
              .id();
      events.expect();
      if (task instanceof FdpTask field) {
        field.advance(fdpAfterQueue);
      }
      return id;
    } catch (RefusedException e) {
      throw refuse(entered, e.reason());
    } catch (OutOfMemoryError e) {
      throw Refusals.overloaded(e);
    }
  }

  /**
   * Returns the memory that the job in a {@code PLANES} request would touch if it were entered now.
   */
  Footprint footprint(Message message) throws ProtocolException {
    // Skip the cookie and the priority.
    message.field();
    message.field();
    long type = message.field();
    long address = message.field();
    SnapshotReader snapshot = new SnapshotReader(message);
    try {
      return decodeJob(Refusals.engine("job.type", type), snapshot, address, fdpAfterQueue)
          .task()
          .check()
          .footprint();
    } catch (Refusal _) {
      // The client will enter the job next, and is told the reason then.
      return Footprint.NONE;
    }
  }

  private EnteredJob decodeJob(
      Engine type, SnapshotReader snapshot, long address, FdpHandle sequence) {
    if (address == 0) {
      throw Refusals.parameter("job.par", "NULL", "a job needs its parameters");
    }
    JobMemory memory = new JobMemory(service.memory());
    Task task =
        type == Engine.VSP
            ? new VspTask(snapshot, address, memory)
            : new FdpTask(sequence, snapshot, address);
    return new EnteredJob(task, memory, service.recorder());
  }

  /**
   * Checks a job at once. On an occupied channel, the driver's error is the result of the call
   * itself, and does not come by callback.
   */
  private void checkNow(EnteredJob entered) {
    Refusal whyNoChannelFits = whyNoChannelFits(entered.task());
    if (whyNoChannelFits != null) {
      throw refuse(entered, whyNoChannelFits);
    }
    if (client.isBusy()) {
      throw refuse(entered, RefusedException.Reason.BUSY);
    }
    try {
      entered.task().check();
    } catch (Refusal refusal) {
      throw refuse(entered, refusal);
    }
  }

  private @Nullable Refusal whyNoChannelFits(Task task) {
    return task instanceof VspTask vsp
        ? vsp.whyNoChannelFits(VspChannel.of(claim.channels()))
        : null;
  }

  private Refusal refuse(EnteredJob entered, RefusedException.Reason reason) {
    Refusal refusal = Refusals.of(reason, engine, channelMask);
    return switch (reason) {
      case NO_ABLE_CHANNEL ->
          refuse(entered, Objects.requireNonNullElse(whyNoChannelFits(entered.task()), refusal));
      // Not recorded: programs retry these in a loop, and the job is recorded once it is accepted.
      case TABLE_FULL, BUSY -> refusal;
      default -> refuse(entered, refusal);
    };
  }

  private static Refusal refuse(EnteredJob entered, Refusal refusal) {
    entered.recordRefused();
    return refusal;
  }

  int cancel(long id) {
    if (occupies) {
      client.abort();
      return Vspm.R_VSPM_OK;
    }
    return switch (client.cancel(id)) {
      case WAITING -> Vspm.R_VSPM_OK;
      case RUNNING -> Vspm.VSPM_STATUS_ACTIVE;
      case UNKNOWN -> Vspm.VSPM_STATUS_NO_ENTRY;
    };
  }

  /**
   * Returns the bytes of the {@code fdp_status_t}.
   *
   * @throws Refusal for a VSP handle
   */
  byte[] status() {
    if (engine != Engine.FDP) {
      throw Refusals.parameter(
          "init.type", "VSPM_TYPE_VSP_AUTO", "only an FDP handle has a status");
    }
    return SnapshotWriter.bytes(fdp.status());
  }

  /** Returns once every job has stopped, and has been reported if the client still listens. */
  void quit() {
    client.close();
  }

  /** Ends both connections, after which their threads quit the handle. Any thread may call it. */
  void disconnect() {
    events.close();
    calls.close();
  }
}
