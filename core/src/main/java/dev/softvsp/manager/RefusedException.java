package dev.softvsp.manager;

import java.util.concurrent.RejectedExecutionException;

/** Tells why a manager would not open a client or take a job. A refused job never completes. */
public final class RefusedException extends RejectedExecutionException {
  private static final long serialVersionUID = 1;

  /** Tells which rule refused. Later releases may add constants. */
  public enum Reason {
    /** None of the channels asked for exists. */
    NO_SUCH_CHANNEL,
    /** Every channel that an occupying client asked for is claimed already. */
    ALREADY_CLAIMED,
    /** Others have claimed all of a mutual client's channels. */
    CHANNELS_CLAIMED,
    /** The job is for another engine than the client. */
    WRONG_ENGINE,
    /** No channel open to the client has what the job needs. */
    NO_ABLE_CHANNEL,
    /** The table has 32 jobs. */
    TABLE_FULL,
    /** An occupying client's channel is running a job. */
    BUSY,
    /** The client or the manager is closed. */
    CLOSED
  }

  private final Reason reason;

  RefusedException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** Returns which rule refused. */
  public Reason reason() {
    return reason;
  }
}
