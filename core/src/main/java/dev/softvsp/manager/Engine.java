package dev.softvsp.manager;

/** Tells which kind of processor a channel, client or job is for. */
public enum Engine {
  /** The video processor, which runs pipelines. */
  VSP,
  /** The de-interlacer. */
  FDP
}
