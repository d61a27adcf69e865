package dev.softvsp.rcar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.EOFException;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Random;

/**
 * A test client's connection. It frames messages and numbers their kinds itself, so that it checks
 * the protocol independently of the server's code.
 */
final class Wire implements AutoCloseable {
  static final int HELLO = 1;
  static final int ALLOC = 2;
  static final int FREE = 3;
  static final int INIT = 4;
  static final int EVENTS = 5;
  static final int ENTRY = 6;
  static final int CANCEL = 7;
  static final int STATUS = 8;
  static final int QUIT = 9;
  static final int DONE = 10;

  private final SocketChannel channel;

  /** An allocation as its client sees it. */
  record Shared(long address, Path file, ByteBuffer view) {
    byte[] bytes() {
      byte[] bytes = new byte[view.capacity()];
      view.get(0, bytes);
      return bytes;
    }

    Shared noise(long seed) {
      byte[] bytes = bytes();
      new Random(seed).nextBytes(bytes);
      view.put(0, bytes);
      return this;
    }
  }

  Wire(Path socket) throws IOException {
    channel = SocketChannel.open(UnixDomainSocketAddress.of(socket));
  }

  static Wire greeted(Path socket) throws IOException {
    Wire wire = new Wire(socket);
    assertThat(wire.ask(HELLO, 1).getLong()).isZero();
    return wire;
  }

  static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  static byte[] message(int kind, byte[] tail, long... fields) {
    int length = 8 * fields.length + tail.length;
    ByteBuffer message = buffer(8 + length).putInt(length).putInt(kind);
    Arrays.stream(fields).forEach(message::putLong);
    return message.put(tail).array();
  }

  void write(byte[] bytes) throws IOException {
    channel.write(ByteBuffer.wrap(bytes));
  }

  ByteBuffer ask(int kind, long... fields) throws IOException {
    write(message(kind, new byte[0], fields));
    return receive(kind);
  }

  ByteBuffer receive(int kind) throws IOException {
    ByteBuffer header = read(8);
    assertThat(header.getInt(4)).isEqualTo(kind);
    return read(header.getInt(0));
  }

  private ByteBuffer read(int count) throws IOException {
    ByteBuffer bytes = buffer(count);
    while (bytes.hasRemaining()) {
      if (channel.read(bytes) < 0) {
        throw new EOFException();
      }
    }
    return bytes.flip();
  }

  Shared allocate(int size) throws IOException {
    ByteBuffer reply = ask(ALLOC, size);
    assertThat(reply.getLong()).isZero();
    long address = reply.getLong();
    Path file = Path.of(StandardCharsets.UTF_8.decode(reply).toString());
    try (FileChannel shared =
        FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      ByteBuffer view = shared.map(FileChannel.MapMode.READ_WRITE, 0, size);
      return new Shared(address, file, view.order(ByteOrder.LITTLE_ENDIAN));
    }
  }

  /** Closes the sending side, and waits for the server to hang up. */
  void finish() throws IOException {
    channel.shutdownOutput();
    awaitEnd();
  }

  void awaitEnd() {
    assertThatThrownBy(() -> read(1 << 20)).isInstanceOf(IOException.class);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
