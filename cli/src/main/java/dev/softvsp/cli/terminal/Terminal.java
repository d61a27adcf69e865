package dev.softvsp.cli.terminal;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A command's three standard streams. Standard output is for the result alone. */
public final class Terminal {
  private final InputStream in;
  private final OutputStream bytesOut;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Charset charset;
  private final boolean system;
  private final Set<String> noted = new HashSet<>();
  private final List<String> held = new ArrayList<>();
  private boolean holding;
  private boolean quiet;

  private Terminal(
      InputStream in, OutputStream out, OutputStream err, Charset charset, boolean system) {
    this.in = in;
    this.bytesOut = out;
    this.out = new PrintWriter(out, false, charset);
    this.err = new PrintWriter(err, true, charset);
    this.charset = charset;
    this.system = system;
  }

  /** Returns the process's own streams, unbuffered so that frames are not copied. */
  public static Terminal system() {
    return new Terminal(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        System.err.charset(),
        true);
  }

  /** Returns streams that are not a terminal, with text in UTF-8. */
  public static Terminal of(InputStream in, OutputStream out, OutputStream err) {
    return new Terminal(in, out, err, StandardCharsets.UTF_8, false);
  }

  public InputStream in() {
    return in;
  }

  public OutputStream bytesOut() {
    return bytesOut;
  }

  public PrintWriter out() {
    return out;
  }

  public PrintWriter err() {
    return err;
  }

  /** Turns off notes and progress. */
  public void beQuiet() {
    quiet = true;
  }

  /** Keeps notes back until {@link #releaseNotes}. */
  public void holdNotes() {
    holding = true;
  }

  /** Prints the notes that were kept back, and later ones as they come. */
  public void releaseNotes() {
    holding = false;
    for (String message : held) {
      err.println("softvsp: note: " + printable(message));
    }
    held.clear();
  }

  /** Reports why the command failed, without the notes that were kept back. */
  public void error(String message) {
    held.clear();
    err.println("softvsp: " + printable(message));
  }

  /** Prints a note about an assumption or a loss, once however often it recurs. */
  public void note(String message) {
    if (!quiet && noted.add(message)) {
      held.add(message);
      if (!holding) {
        releaseNotes();
      }
    }
  }

  /** Returns text with no control characters, which a file's name could use to drive a terminal. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder(text);
    for (int i = 0; i < safe.length(); i++) {
      if (Character.isISOControl(safe.charAt(i))) {
        safe.setCharAt(i, '?');
      }
    }
    return safe.toString();
  }

  /** Returns whether these are the process's own streams, as {@code /dev/stdin} names them. */
  public boolean isSystem() {
    return system;
  }

  /** Fails if any text could not be written to standard output. */
  public void requireWritten() throws IOException {
    if (out.checkError()) {
      throw new IOException("standard output: cannot be written");
    }
  }

  /** Returns whether standard output goes to a screen. */
  public boolean outIsScreen() {
    return isScreen(1);
  }

  /** Returns whether the locale's character set has all of some characters. */
  public boolean canShow(String characters) {
    return charset.newEncoder().canEncode(characters);
  }

  /** Returns whether standard output may be coloured. */
  public boolean showsColor() {
    return outIsScreen()
        && Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty()
        && !"dumb".equals(System.getenv("TERM"));
  }

  boolean showsProgress() {
    return !quiet && isScreen(2);
  }

  /** Java can only say whether input and output are both terminals, so Linux is asked first. */
  @SuppressWarnings("SystemConsoleNull") // JDK 25 returns null again when there is no terminal.
  private boolean isScreen(int descriptor) {
    if (!system) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException _) {
      Console console = System.console();
      return console != null && console.isTerminal();
    }
  }
}
