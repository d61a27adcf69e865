package dev.softvsp.rcar.server;

import java.net.ProtocolException;
import java.util.List;

/**
 * The messages between the C libraries and the server. Fields are 64 bits each. A request gets one
 * reply of its own kind, whose first field is the result.
 */
public enum MessageKind {
  /** Request: the protocol version. It is the first message of every connection. */
  HELLO,
  /** Request: a size. Reply: a hardware address, and the path of the file to map. */
  ALLOC,
  /** Request: the hardware address of an allocation. */
  FREE,
  /**
   * Request: {@code use_ch}, mode, type, whether there are still masks, and their two addresses.
   * Reply: a token that identifies the new handle.
   */
  INIT,
  /**
   * Request: a handle's token. The connection then carries that handle's {@link #DONE} messages.
   */
  EVENTS,
  /**
   * Request: a cookie that {@link #DONE} will echo, the priority, the type, the job's address, and
   * the blocks that {@link SnapshotReader} reads. Reply: the job's id.
   */
  ENTRY,
  /** Request: a job's id. */
  CANCEL,
  /** Request: empty. Reply: an {@code fdp_status_t}. */
  STATUS,
  /** Request: empty. The reply comes after the handle's last {@link #DONE}. */
  QUIT,
  /**
   * Sent by the server when a job ends: cookie, id, result, the lengths of the two histograms, and
   * their bytes.
   */
  DONE,
  /**
   * Request: a hardware address. Reply: its offset in an allocation, the bytes from there to the
   * end, and the path of the allocation's file.
   */
  LOCATE,
  /**
   * Request: as {@link #ENTRY}, but the job is not queued. Reply: the planes and tables that it
   * would touch.
   */
  PLANES;

  public static final int VERSION = 1;

  private static final List<MessageKind> ALL = List.of(values());

  static MessageKind of(int number) throws ProtocolException {
    if (number < 1 || number > ALL.size()) {
      throw new ProtocolException("no message has the kind " + Integer.toUnsignedString(number));
    }
    return ALL.get(number - 1);
  }

  @SuppressWarnings("EnumOrdinal") // The protocol numbers the kinds in this order.
  public int number() {
    return ordinal() + 1;
  }
}
