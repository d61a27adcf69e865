package dev.softvsp.io;

import java.io.IOException;

/** Tells that a file has no header that a reader knows. It may be raw: see {@link RawLayout}. */
public final class UnknownContainerException extends IOException {
  private static final long serialVersionUID = 1;

  UnknownContainerException(String message) {
    super(message);
  }
}
