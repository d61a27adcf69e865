package dev.softvsp.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * Reads a pipe into a ring buffer on another thread, so that its writer need not wait while a frame
 * is computed. Bytes are passed on as soon as they come. Files need none of this: the system reads
 * ahead.
 */
final class ReadAhead extends InputStream implements ReadableByteChannel {
  /** More than a frame of 1080p video. */
  static final int CAPACITY = 4 << 20;

  private final ReadableByteChannel source;
  private final ByteBuffer ring = ByteBuffer.allocateDirect(CAPACITY);

  // These are guarded by this object's lock.
  private long filled;
  private long taken;
  private boolean ended;
  private @Nullable IOException failure;
  private boolean closed;

  private ReadAhead(InputStream stream) {
    source = Channels.newChannel(stream);
  }

  static ReadAhead start(InputStream stream) {
    ReadAhead reader = new ReadAhead(stream);
    Thread.ofPlatform().daemon().name("softvsp-read").start(reader::fill);
    return reader;
  }

  private void fill() {
    IOException fault = null;
    try {
      for (ByteBuffer room = awaitRoom(0); room != null && source.read(room) >= 0; ) {
        room = awaitRoom(room.position());
      }
    } catch (IOException e) {
      fault = e;
    } catch (RuntimeException | Error e) {
      fault = new IOException(e);
    }
    end(fault);
  }

  /** Hands over the bytes just read, and returns where the next go, or null once closed. */
  private synchronized @Nullable ByteBuffer awaitRoom(int added) throws IOException {
    filled += added;
    notifyAll();
    while (filled - taken == CAPACITY && !closed) {
      pause();
    }
    return closed ? null : span(filled, CAPACITY - (filled - taken));
  }

  private synchronized void end(@Nullable IOException fault) {
    failure = fault;
    ended = true;
    notifyAll();
  }

  /** Returns up to {@code most} bytes of the ring from a position, stopping where it wraps. */
  private ByteBuffer span(long position, long most) {
    int start = (int) (position % CAPACITY);
    return ring.slice(start, (int) Math.min(most, CAPACITY - start));
  }

  @SuppressWarnings("WaitNotInLoop") // The callers loop.
  private synchronized void pause() throws InterruptedIOException {
    try {
      wait();
    } catch (InterruptedException _) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  /** A failure is thrown only after the bytes that came before it. */
  @Override
  public synchronized int read(ByteBuffer target) throws IOException {
    while (filled == taken && !ended && target.hasRemaining()) {
      pause();
    }
    if (filled == taken && target.hasRemaining()) {
      if (failure != null) {
        throw failure;
      }
      return -1;
    }
    ByteBuffer bytes = span(taken, Math.min(filled - taken, target.remaining()));
    target.put(bytes);
    taken += bytes.limit();
    notifyAll();
    return bytes.limit();
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    return read(ByteBuffer.wrap(target, offset, length));
  }

  @Override
  public int read() throws IOException {
    ByteBuffer one = ByteBuffer.allocate(1);
    return read(one) < 0 ? -1 : one.get(0) & 0xFF;
  }

  @Override
  public synchronized boolean isOpen() {
    return !closed;
  }

  @Override
  public void close() throws IOException {
    synchronized (this) {
      closed = true;
      notifyAll();
    }
    source.close();
  }
}
