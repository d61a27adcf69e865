package dev.softvsp.rcar.server;

import java.net.ProtocolException;
import java.util.List;

/**
 * The messages between the C libraries and the server. Fields are 64 bits each. A request gets one
 * reply of its own kind, whose first field is the result.
 */
public enum Kind {
  /** A version. It opens every connection. */
  HELLO,
  /** A size; the reply has a hardware address and then a file's path. */
  ALLOC,
  /** A hardware address. */
  FREE,
  /** Channels, mode, type, whether there are still masks, and those two; the reply has a token. */
  INIT,
  /** A handle's token. The connection then carries that handle's {@link #DONE} messages. */
  EVENTS,
  /** Cookie, priority, type, the job's address and then {@link Blocks}; the reply has the id. */
  ENTRY,
  /** A job's id. */
  CANCEL,
  /** Nothing; the reply has an {@code fdp_status_t}. */
  STATUS,
  /** Nothing. The reply follows the handle's last {@link #DONE}. */
  QUIT,
  /** From the server: cookie, id, result, the lengths of the two histograms, and their bytes. */
  DONE,
  /**
   * A hardware address; the reply has its offset in an allocation, the bytes left, and the path.
   */
  LOCATE,
  /** As {@link #ENTRY}, but nothing is entered; the reply lists the job's planes and tables. */
  PLANES;

  public static final int VERSION = 1;

  private static final List<Kind> ALL = List.of(values());

  static Kind of(int number) throws ProtocolException {
    if (number < 1 || number > ALL.size()) {
      throw new ProtocolException("no message has the kind " + Integer.toUnsignedString(number));
    }
    return ALL.get(number - 1);
  }

  @SuppressWarnings("EnumOrdinal") // The order is the wire's.
  public int number() {
    return ordinal() + 1;
  }
}
