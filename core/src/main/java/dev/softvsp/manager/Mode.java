package dev.softvsp.manager;

/**
 * Chooses whether a client shares channels or has one to itself. Later releases may add constants.
 */
public enum Mode {
  /** Jobs wait in the manager's table, and run on any capable channel that nobody has claimed. */
  MUTUAL,
  /** The client claims one channel. Its jobs start at once, or are refused while that is busy. */
  OCCUPY
}
