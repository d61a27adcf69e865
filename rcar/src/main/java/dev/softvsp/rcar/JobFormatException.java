package dev.softvsp.rcar;

import java.io.IOException;

/** Says why a document is not a job, naming the member at fault where there is one. */
public final class JobFormatException extends IOException {
  private static final long serialVersionUID = 1;

  JobFormatException(String message) {
    super(message);
  }
}
