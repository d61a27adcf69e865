package dev.softvsp.manager;

/** Tells where a job is. */
public enum JobState {
  /** In the table, not yet started. */
  WAITING,
  /** On a channel. */
  RUNNING,
  /** Finished, cancelled, or never submitted. */
  UNKNOWN
}
