package dev.softvsp.rcar.server;

import dev.softvsp.manager.Submission;
import dev.softvsp.rcar.check.Findings;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.constant.ManagerResult;
import dev.softvsp.rcar.constant.Vspm;
import java.io.IOException;
import java.net.ProtocolException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reports how each of a handle's jobs ended: to the client, whose library then calls the callback,
 * and to the log.
 */
final class CompletionSender {
  /** A client with this many completions still unsent has stopped reading them, and is dropped. */
  static final int MAX_UNREAD = 16384;

  private static final int MAX_WARNINGS = 256;

  private final Consumer<String> log;
  private final AtomicReference<@Nullable Connection> connection = new AtomicReference<>();
  private final AtomicInteger unread = new AtomicInteger();
  private final Set<String> warned = new HashSet<>();

  CompletionSender(Consumer<String> log) {
    this.log = log;
  }

  /** Sets the connection that carries completions. Returns false if there is one already. */
  boolean attach(Connection events) {
    return connection.compareAndSet(null, events);
  }

  /** Throws, which disconnects the client, unless one more completion can be delivered. */
  void requireReader() throws ProtocolException {
    if (connection.get() == null) {
      throw new ProtocolException("ENTRY came before EVENTS");
    }
    if (unread.get() >= MAX_UNREAD) {
      throw new ProtocolException(MAX_UNREAD + " jobs are waiting for their callbacks");
    }
  }

  /** Counts a job that has been queued, and whose completion is still to be sent. */
  void expect() {
    unread.incrementAndGet();
  }

  /**
   * Reports a finished job. Calls come one at a time, and block while the client is not reading.
   */
  void completed(long cookie, Submission<Findings> job, List<byte[]> histograms, boolean occupy) {
    unread.decrementAndGet();
    Connection events = connection.get();
    if (events == null || (occupy && job.isCancelled())) {
      return;
    }
    byte[] hgo = histograms.getFirst();
    byte[] hgt = histograms.getLast();
    long[] fields = {cookie, job.id(), result(job), hgo.length, hgt.length};
    try {
      events.send(
          MessageKind.DONE,
          fields,
          Connection.buffer(hgo.length + hgt.length).put(hgo).put(hgt).array());
    } catch (IOException _) {
      // The connection's own thread sees this, and ends the handle.
      events.close();
    }
  }

  private int result(Submission<Findings> job) {
    if (job.isCancelled()) {
      return Vspm.R_VSPM_CANCEL;
    }
    if (job.isCompletedExceptionally()) {
      log(job, Refusals.logLine(ManagerResult.DRIVER_ERR, "it failed: " + job.exceptionNow()));
      return Vspm.R_VSPM_DRIVER_ERR;
    }
    Findings findings = job.resultNow();
    for (String warning : findings.warnings()) {
      if (warned.size() < MAX_WARNINGS && warned.add(warning)) {
        log(job, "warning: " + warning);
      }
    }
    Refusal refusal = findings.refusal();
    if (refusal == null) {
      return Vspm.R_VSPM_OK;
    }
    log(job, Refusals.logLine(refusal));
    return refusal.code().number();
  }

  private void log(Submission<?> job, String text) {
    log.accept(job.id() == 0 ? text : "job 0x" + Long.toHexString(job.id()) + ": " + text);
  }

  void close() {
    Connection events = connection.get();
    if (events != null) {
      events.close();
    }
  }
}
