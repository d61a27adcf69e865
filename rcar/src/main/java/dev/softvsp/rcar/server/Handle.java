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

/** One handle of a C program: turns its calls into the manager's. One thread makes them all. */
final class Handle {
  private final Service service;
  private final Connection calls;
  private final Events events;
  private final long mask;
  private final Engine engine;
  private final boolean occupies;
  private final FdpHandle fdp;

  /** The FDP sequence as it will be once the jobs entered so far have run. */
  private final FdpHandle fdpAhead;

  private final Grant grant;
  private final Client client;

  /**
   * Opens the handle that an {@code INIT} describes.
   *
   * @throws Refusal if the manager refuses
   */
  Handle(Service service, Connection calls, Message init, Consumer<String> log)
      throws ProtocolException {
    this.service = service;
    this.calls = calls;
    events = new Events(log);
    mask = init.field();
    long mode = init.field();
    long type = init.field();
    boolean hasMasks = init.field() != 0;
    List<Long> masks = List.of(init.field() & 0xFFFF_FFFFL, init.lastField() & 0xFFFF_FFFFL);
    fdp = new FdpHandle(hasMasks ? new FdpInit(masks) : null);
    fdpAhead = new FdpHandle(fdp.init());
    engine = Refusals.engine("init.type", type);
    occupies = mode == Vspm.VSPM_MODE_OCCUPY;
    if (!occupies && mode != Vspm.VSPM_MODE_MUTUAL) {
      throw Refusals.parameter(
          "init.mode", mode, "it must be VSPM_MODE_MUTUAL (0) or VSPM_MODE_OCCUPY (1)");
    }
    grant = Grant.open(service.manager(), engine, occupies, service.channels(engine, mask), mask);
    client = grant.client();
  }

  Events events() {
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
    Blocks blocks = new Blocks(message);
    events.requireReader();
    Entry entry = copy(Refusals.engine("job.type", type), blocks, address, fdp);
    if (priority < Vspm.VSPM_PRI_MIN || priority > Vspm.VSPM_PRI_MAX) {
      throw refuse(entry, Refusals.parameter("job_priority", priority, "it must be 1 to 126"));
    }
    Task task = entry.task();
    if (occupies && task.engine() == engine) {
      checkNow(entry);
    }
    List<byte[]> histograms = task.histograms();
    try {
      long id =
          client
              .submit(
                  Job.of(task.engine(), task.needs(), entry::run),
                  new Priority((int) priority),
                  job -> events.completed(cookie, job, histograms, occupies))
              .id();
      events.expect();
      if (task instanceof FdpTask field) {
        field.advance(fdpAhead);
      }
      return id;
    } catch (RefusedException e) {
      throw refuse(entry, e.reason());
    } catch (OutOfMemoryError e) {
      throw Refusals.overloaded(e);
    }
  }

  /** Returns what the job of a {@code PLANES} would reach if it were entered now. */
  Footprint footprint(Message message) throws ProtocolException {
    // The cookie and the priority.
    message.field();
    message.field();
    long type = message.field();
    long address = message.field();
    Blocks blocks = new Blocks(message);
    try {
      return copy(Refusals.engine("job.type", type), blocks, address, fdpAhead)
          .task()
          .check()
          .footprint();
    } catch (Refusal _) {
      // Its entry gives the reason.
      return Footprint.NONE;
    }
  }

  private Entry copy(Engine type, Blocks blocks, long address, FdpHandle sequence) {
    if (address == 0) {
      throw Refusals.parameter("job.par", "NULL", "a job needs its parameters");
    }
    JobMemory memory = new JobMemory(service.memory());
    Task task =
        type == Engine.VSP
            ? new VspTask(blocks, address, memory)
            : new FdpTask(sequence, blocks, address);
    return new Entry(task, memory, service.recorder());
  }

  /** An occupied channel's driver answers the caller directly. */
  private void checkNow(Entry entry) {
    Refusal misfit = misfit(entry.task());
    if (misfit != null) {
      throw refuse(entry, misfit);
    }
    if (client.isBusy()) {
      throw refuse(entry, RefusedException.Reason.BUSY);
    }
    try {
      entry.task().check();
    } catch (Refusal refusal) {
      throw refuse(entry, refusal);
    }
  }

  private @Nullable Refusal misfit(Task task) {
    return task instanceof VspTask vsp ? vsp.misfit(VspChannel.of(grant.channels())) : null;
  }

  private Refusal refuse(Entry entry, RefusedException.Reason reason) {
    Refusal refusal = Refusals.of(reason, engine, mask);
    return switch (reason) {
      case NO_ABLE_CHANNEL ->
          refuse(entry, Objects.requireNonNullElse(misfit(entry.task()), refusal));
      // Programs retry these in a loop, and the job is recorded once it gets in.
      case TABLE_FULL, BUSY -> refusal;
      default -> refuse(entry, refusal);
    };
  }

  private static Refusal refuse(Entry entry, Refusal refusal) {
    entry.recordRefused();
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
    return BlockWriter.bytes(fdp.status());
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
