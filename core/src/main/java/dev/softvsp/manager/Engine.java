package dev.softvsp.manager;

/**
 * Tells which kind of processor a channel, client or job is for. Later releases may add constants.
 */
public enum Engine {
  /** R-Car's video signal processor, which runs pipelines. */
  VSP,
  /** R-Car's fine display processor, which de-interlaces. */
  FDP
}
