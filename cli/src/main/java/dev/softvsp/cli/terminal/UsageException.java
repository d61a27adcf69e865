package dev.softvsp.cli.terminal;

/** Tells that the flags are wrong or incomplete, whatever the files hold. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes a message that names the flag and the remedy. */
  public UsageException(String message) {
    super(message);
  }
}
