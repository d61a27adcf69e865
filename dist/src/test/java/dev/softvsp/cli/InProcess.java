package dev.softvsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.cli.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;

/** Runs the command in this JVM, for tests in other packages. */
public final class InProcess {
  private InProcess() {}

  /** Returns the standard output of a command that must succeed. */
  public static String succeed(byte[] input, String... arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int status = Main.run(Terminal.of(new ByteArrayInputStream(input), out, err), arguments);
    assertThat(status).as("exit status after: %s", err).isZero();
    return out.toString();
  }
}
