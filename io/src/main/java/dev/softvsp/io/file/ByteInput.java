package dev.softvsp.io.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads a file or a pipe: headers a byte at a time, and pixels straight into their buffer. */
public final class ByteInput implements Closeable {
  /** What {@link #remaining()} gives for a pipe. */
  public static final long UNKNOWN = -1;

  private static final int BUFFER_BYTES = 8192;
  private static final int LOOK_AHEAD_BYTES = 8 << 20;

  private final ReadableByteChannel channel;
  private final @Nullable FileChannel seekable;
  private final @Nullable Path file;
  private ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).limit(0);

  private ByteInput(
      ReadableByteChannel channel, @Nullable FileChannel seekable, @Nullable Path file) {
    this.channel = channel;
    this.seekable = seekable;
    this.file = file;
  }

  /** Opens a file, device or FIFO. */
  public static ByteInput open(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException("is a folder, not a file");
    }
    FileChannel channel = FileChannel.open(path);
    return Files.isRegularFile(path)
        ? new ByteInput(channel, channel, path)
        : new ByteInput(channel, null, null);
  }

  /** Reads a stream, and never seeks in it. */
  public static ByteInput of(InputStream stream) {
    // Channels.newChannel copies through a small array, so it is avoided where possible.
    return new ByteInput(
        stream instanceof ReadableByteChannel own ? own : Channels.newChannel(stream), null, null);
  }

  /** Returns the path, if this is a regular file. */
  public @Nullable Path file() {
    return file;
  }

  /** Returns the bytes still to come, or {@link #UNKNOWN}. */
  public long remaining() throws IOException {
    return seekable == null
        ? UNKNOWN
        : Math.max(0, seekable.size() - seekable.position()) + buffer.remaining();
  }

  /** Returns whether the input is known to end within fewer than this many bytes. */
  public boolean endsBefore(long bytes) throws IOException {
    return seekable != null && remaining() < bytes;
  }

  /**
   * Returns whether fewer than this many bytes remain, to check a header's size before allocating
   * for it. A pipe is read ahead by at most 8 MiB, and is trusted beyond that.
   */
  public boolean hasFewerThan(long bytes) throws IOException {
    return seekable == null ? !fill((int) Math.min(bytes, LOOK_AHEAD_BYTES)) : endsBefore(bytes);
  }

  /** Returns the next byte, or -1 at the end. */
  public int read() throws IOException {
    return fill(1) ? buffer.get() & 0xFF : -1;
  }

  /** Fills a buffer, and returns the bytes read: fewer than asked only at the end. */
  public int read(ByteBuffer target) throws IOException {
    int total = Math.min(buffer.remaining(), target.remaining());
    target.put(buffer.array(), buffer.position(), total);
    buffer.position(buffer.position() + total);
    while (target.hasRemaining()) {
      int count = channel.read(target);
      if (count < 0) {
        break;
      }
      total += count;
    }
    return total;
  }

  /** Returns the next byte without consuming it, or -1 at the end. */
  public int peek() throws IOException {
    return fill(1) ? buffer.get(buffer.position()) & 0xFF : -1;
  }

  /** Returns up to {@code count} of the next bytes as Latin-1, without consuming them. */
  public String peek(int count) throws IOException {
    int length = fill(count) ? count : buffer.remaining();
    return new String(buffer.array(), buffer.position(), length, StandardCharsets.ISO_8859_1);
  }

  /** Skips bytes, and returns how many: fewer than asked only at the end. */
  public long skip(long count) throws IOException {
    long skipped = 0;
    while (skipped < count && (seekable == null ? fill(1) : buffer.hasRemaining())) {
      int step = (int) Math.min(buffer.remaining(), count - skipped);
      buffer.position(buffer.position() + step);
      skipped += step;
    }
    if (seekable != null && skipped < count) {
      long step = Math.min(remaining(), count - skipped);
      seekable.position(seekable.position() + step);
      skipped += step;
    }
    return skipped;
  }

  /** Returns a view for libraries that take a stream. Closing it does nothing. */
  public InputStream asStream() {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        return ByteInput.this.read();
      }

      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        int count = ByteInput.this.read(ByteBuffer.wrap(target, offset, length));
        return count == 0 && length > 0 ? -1 : count;
      }
    };
  }

  /**
   * Returns the remaining bytes as a stream that owns this input, and does not wait for full reads.
   */
  public InputStream handOver() {
    return new Rest();
  }

  private final class Rest extends InputStream implements ReadableByteChannel {
    @Override
    public int read(ByteBuffer target) throws IOException {
      if (!buffer.hasRemaining()) {
        return channel.read(target);
      }
      int count = Math.min(buffer.remaining(), target.remaining());
      target.put(buffer.array(), buffer.position(), count);
      buffer.position(buffer.position() + count);
      return count;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      return read(ByteBuffer.wrap(target, offset, length));
    }

    @Override
    public int read() throws IOException {
      return ByteInput.this.read();
    }

    @Override
    public boolean isOpen() {
      return channel.isOpen();
    }

    @Override
    public void close() throws IOException {
      channel.close();
    }
  }

  private boolean fill(int count) throws IOException {
    while (buffer.remaining() < count) {
      if (buffer.remaining() == buffer.capacity()) {
        buffer = ByteBuffer.allocate(Math.min(count, 8 * buffer.capacity())).put(buffer).flip();
      } else if (!buffer.hasRemaining() && buffer.capacity() > BUFFER_BYTES) {
        buffer = ByteBuffer.allocate(BUFFER_BYTES).limit(0);
      }
      if (!readMore()) {
        return false;
      }
    }
    return true;
  }

  private boolean readMore() throws IOException {
    // Compacting copies all that is held, even when it is already at the start.
    if (buffer.position() == 0) {
      buffer.position(buffer.limit()).limit(buffer.capacity());
    } else {
      buffer.compact();
    }
    try {
      return channel.read(buffer) >= 0;
    } finally {
      buffer.flip();
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
