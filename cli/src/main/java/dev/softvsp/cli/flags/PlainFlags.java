package dev.softvsp.cli.flags;

import java.util.function.Supplier;

/**
 * Takes common flags without picocli, whose reflection would be a third of a short run. A command
 * line with any other flag, or with a mistake, is left to picocli whole.
 */
public interface PlainFlags {
  /**
   * Does what picocli would with a flag, and returns whether it is one of these.
   *
   * @param value takes the next argument
   */
  boolean take(String flag, Supplier<String> value);
}
