package dev.softvsp.manager;

/**
 * Orders waiting jobs: a higher level goes first, and equal levels in order of arrival.
 *
 * @param level 1 to 126
 */
public record Priority(int level) {
  /** 32. */
  public static final Priority LOW = new Priority(32);

  /** 64. */
  public static final Priority STANDARD = new Priority(64);

  /** 96. */
  public static final Priority HIGH = new Priority(96);

  /** Checks the level. */
  public Priority {
    if (level < 1 || level > 126) {
      throw new IllegalArgumentException("the priority is " + level + "; it must be 1 to 126");
    }
  }
}
