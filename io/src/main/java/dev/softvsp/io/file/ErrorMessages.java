package dev.softvsp.io.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.HexFormat;
import java.util.Objects;

/** Builds error messages for users. */
public final class ErrorMessages {
  private static final int QUOTED_CHARACTERS = 24;
  private static final int SHOWN_CHARACTERS = 160;

  private ErrorMessages() {}

  /** Returns an exception whose message is the file's name and then the cause. */
  public static IOException in(String name, IOException fault) {
    return new IOException(name + ": " + cause(fault), fault);
  }

  private static String cause(IOException fault) {
    return switch (fault) {
      case NoSuchFileException _ -> "no such file";
      case AccessDeniedException _ -> "permission denied";
      case FileSystemException e when e.getReason() != null -> e.getReason();
      default -> Objects.requireNonNullElse(fault.getMessage(), fault.getClass().getSimpleName());
    };
  }

  /** Rephrases a JSON parser's error, without the advice to programmers at its end. */
  public static String unreadableJson(String complaint) {
    return "cannot read the JSON: " + printable(complaint.split(": | \\(for |, from ", 2)[0]);
  }

  /** Quotes the start of some text from a file, made {@link #printable}. */
  public static String quote(String text) {
    return text.length() > QUOTED_CHARACTERS
        ? '"' + printable(text.substring(0, QUOTED_CHARACTERS)) + "...\""
        : '"' + printable(text) + '"';
  }

  /** Returns the start of a text, with all but printable ASCII in hexadecimal. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if (shown.length() >= SHOWN_CHARACTERS) {
        return shown + "...";
      }
      char c = text.charAt(i);
      if (c >= ' ' && c <= '~') {
        shown.append(c);
      } else if (c <= 0xFF) {
        shown.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
      } else {
        shown.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return shown.toString();
  }
}
