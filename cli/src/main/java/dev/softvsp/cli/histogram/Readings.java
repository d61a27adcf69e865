package dev.softvsp.cli.histogram;

import java.io.IOException;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Gives a reading for each frame, one at a time. */
interface Readings {
  Subject subject();

  OptionalLong expected();

  /** Returns the next reading, or null at the end. There is always a first. */
  @Nullable Reading next() throws IOException;
}
