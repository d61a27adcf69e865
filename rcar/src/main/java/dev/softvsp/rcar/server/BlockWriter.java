package dev.softvsp.rcar.server;

import dev.softvsp.rcar.ctype.CType;
import dev.softvsp.rcar.ctype.Member;
import dev.softvsp.rcar.ctype.StructType;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/** Lays structs out as a C program holds them: the reverse of {@link Blocks}. */
public final class BlockWriter {
  /** The address that {@link #blocks} gives the struct itself. */
  public static final long ROOT = 0x7F00_0000_0000L;

  private final ByteArrayOutputStream blocks = new ByteArrayOutputStream();
  private long next = ROOT;

  private BlockWriter() {}

  /** Returns a block for the struct and for each that it points to. */
  public static byte[] blocks(Record struct) {
    BlockWriter writer = new BlockWriter();
    writer.place(struct);
    return writer.blocks.toByteArray();
  }

  /** Returns one block. */
  public static byte[] block(long address, byte[] bytes) {
    return Connection.buffer(2 * Long.BYTES + Blocks.padded(bytes.length))
        .putLong(address)
        .putLong(bytes.length)
        .put(bytes)
        .array();
  }

  /** Returns the bytes of a struct that has no pointers. */
  static byte[] bytes(Record struct) {
    return new BlockWriter().encode(struct);
  }

  private long place(Record struct) {
    long address = next;
    next += Blocks.padded(StructType.of(struct.getClass()).size());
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
