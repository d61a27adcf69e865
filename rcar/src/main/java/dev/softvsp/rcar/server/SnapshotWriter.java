package dev.softvsp.rcar.server;

import dev.softvsp.rcar.ctype.CType;
import dev.softvsp.rcar.ctype.Member;
import dev.softvsp.rcar.ctype.StructType;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Encodes structs with the memory layout that a C program gives them: the reverse of {@link
 * SnapshotReader}.
 */
public final class SnapshotWriter {
  /** The address that {@link #blocks} gives the struct itself. */
  public static final long ROOT = 0x7F00_0000_0000L;

  private final ByteArrayOutputStream blocks = new ByteArrayOutputStream();
  private long next = ROOT;

  private SnapshotWriter() {}

  /** Returns a block for the struct and for each that it points to. */
  public static byte[] blocks(Record struct) {
    SnapshotWriter writer = new SnapshotWriter();
    writer.place(struct);
    return writer.blocks.toByteArray();
  }

  /** Returns one block: an address, a length and the padded bytes. */
  public static byte[] block(long address, byte[] bytes) {
    return Connection.buffer(2 * Long.BYTES + SnapshotReader.padded(bytes.length))
        .putLong(address)
        .putLong(bytes.length)
        .put(bytes)
        .array();
  }

  /** Returns the bytes of a struct that has no pointers. */
  static byte[] bytes(Record struct) {
    return new SnapshotWriter().encode(struct);
  }

  private long place(Record struct) {
    long address = next;
    next += SnapshotReader.padded(StructType.of(struct.getClass()).size());
    blocks.writeBytes(block(address, encode(struct)));
    return address;
  }

  private byte[] encode(Record struct) {
    StructType<?> type = StructType.of(struct.getClass());
    byte[] bytes = new byte[type.size()];
    for (Member member : type.members()) {
      int size = member.elementSize();
      int at = member.offset();
      for (Object value : member.elements(struct)) {
        System.arraycopy(encode(value, member.type()), 0, bytes, at, size);
        at += size;
      }
    }
    return bytes;
  }

  private byte[] encode(@Nullable Object value, CType type) {
    if (value instanceof Record struct) {
      return type == CType.STRUCT ? encode(struct) : encode(place(struct), CType.U64);
    }
    long number = value instanceof Number given ? given.longValue() : 0;
    return Connection.buffer(Long.BYTES).putLong(number).array();
  }
}
