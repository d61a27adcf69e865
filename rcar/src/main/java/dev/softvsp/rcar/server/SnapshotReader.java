package dev.softvsp.rcar.server;

import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.constant.ManagerResult;
import dev.softvsp.rcar.ctype.CType;
import dev.softvsp.rcar.ctype.Member;
import dev.softvsp.rcar.ctype.StructType;
import dev.softvsp.rcar.struct.Brs;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decodes structs from the snapshot of its memory that a client sends with a job (see {@code
 * snapshot.c}). A snapshot is a list of blocks, each an address, a length, and that many bytes
 * padded to a multiple of 8.
 */
final class SnapshotReader {
  private record Block(long address, ByteBuffer bytes) {}

  private final List<Block> blocks = new ArrayList<>();

  /**
   * Reads the blocks in the rest of a message. They are views of its bytes, valid only as long as
   * the message is.
   */
  SnapshotReader(Message message) throws ProtocolException {
    ByteBuffer body = message.body();
    while (body.hasRemaining()) {
      long address = message.field();
      long length = message.field();
      if (length < 0 || length > (body.remaining() & -Long.BYTES)) {
        throw new ProtocolException("a block of " + message.kind() + " is cut short");
      }
      blocks.add(new Block(address, body.slice(body.position(), (int) length)));
      body.position(body.position() + padded((int) length));
    }
  }

  static int padded(int length) {
    return Math.ceilDiv(length, Long.BYTES) * Long.BYTES;
  }

  /** Returns the bytes that a pointer leads to, or refuses the job. */
  ByteBuffer bytes(String path, long address, int length) {
    for (Block block : blocks) {
      long offset = address - block.address();
      if (offset >= 0 && offset <= block.bytes().limit() - length) {
        return block.bytes().slice((int) offset, length).order(ByteOrder.LITTLE_ENDIAN);
      }
    }
    throw new Refusal(
        ManagerResult.NG,
        path,
        "0x" + Long.toHexString(address),
        length + " bytes cannot be read there");
  }

  /** Returns a struct with all that it points to, or refuses the job. */
  <T extends Record> T struct(String path, long address, StructType<T> type) {
    return struct(path, bytes(path, address, type.size()), 0, type);
  }

  private <T extends Record> T struct(
      String path, ByteBuffer bytes, int start, StructType<T> type) {
    return type.create(
        member ->
            member.count() == 0
                ? element(path, member, 0, bytes, start)
                : IntStream.range(0, member.count())
                    .<@Nullable Object>mapToObj(i -> element(path, member, i, bytes, start))
                    .toList());
  }

  private @Nullable Object element(
      String path, Member member, int index, ByteBuffer bytes, int start) {
    int at = start + member.offset() + index * member.elementSize();
    if (member.type() == CType.STRUCT) {
      return struct(path(path, member, index), bytes, at, member.struct());
    }
    long number = 0;
    for (int i = member.elementSize() - 1; i >= 0; i--) {
      number = number << Byte.SIZE | Byte.toUnsignedLong(bytes.get(at + i));
    }
    if (member.type().isNumber()) {
      return member.box(number);
    }
    // Renesas's user library never dereferences brs, so programs may leave it uninitialised.
    return number == 0 || member.javaType() == Brs.class
        ? null
        : struct(path(path, member, index), number, member.struct());
  }

  private static String path(String struct, Member member, int index) {
    return struct + "." + member.name() + (member.count() == 0 ? "" : "[" + index + "]");
  }
}
