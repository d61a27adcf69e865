package dev.softvsp.manager;

/** Tells whether a job is waiting or running. Later releases may add constants. */
public enum JobState {
  /** In the table, not yet started. */
  WAITING,
  /** On a channel. */
  RUNNING,
  /** Finished, cancelled, or never submitted. */
  UNKNOWN
}
