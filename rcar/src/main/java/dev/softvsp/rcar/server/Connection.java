package dev.softvsp.rcar.server;

import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SocketChannel;

/**
 * Carries messages: a 32-bit length, a 32-bit kind and a body, all little-endian. One thread
 * receives, and any may send. A typical message costs one system call.
 */
public final class Connection implements AutoCloseable {
  private static final int HEADER_BYTES = 8;
  private static final int MAX_BODY_BYTES = 1 << 20;
  private static final byte[] NOTHING = {};

  private final SocketChannel channel;
  private ByteBuffer received = buffer(8192).limit(0);

  public Connection(SocketChannel channel) {
    this.channel = channel;
  }

  /**
   * Waits for the next message.
   *
   * @throws EOFException if the peer has gone
   * @throws ProtocolException if what came is no message
   */
  public Message receive() throws IOException {
    fill(HEADER_BYTES);
    long length = Integer.toUnsignedLong(received.getInt());
    if (length > MAX_BODY_BYTES) {
      throw new ProtocolException(
          "a message has " + length + " bytes; the most is " + MAX_BODY_BYTES);
    }
    MessageKind kind = MessageKind.of(received.getInt());
    fill((int) length);
    ByteBuffer body = received.slice(received.position(), (int) length);
    received.position(received.position() + (int) length);
    return new Message(kind, body.order(ByteOrder.LITTLE_ENDIAN));
  }

  private void fill(int count) throws IOException {
    if (received.remaining() >= count) {
      return;
    }
    received = count > received.capacity() ? buffer(count).put(received) : received.compact();
    while (received.position() < count) {
      if (channel.read(received) < 0) {
        throw new EOFException();
      }
    }
    received.flip();
  }

  public void send(MessageKind kind, long... fields) throws IOException {
    send(kind, fields, NOTHING);
  }

  public synchronized void send(MessageKind kind, long[] fields, byte[] tail) throws IOException {
    int length = fields.length * Long.BYTES + tail.length;
    ByteBuffer message = buffer(HEADER_BYTES + length).putInt(length).putInt(kind.number());
    for (long field : fields) {
      message.putLong(field);
    }
    message.put(tail).flip();
    while (message.hasRemaining()) {
      channel.write(message);
    }
  }

  /** Also ends any wait to send or receive. */
  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException _) {
      // The descriptor is released even if close reports an error.
    }
  }

  static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }
}
