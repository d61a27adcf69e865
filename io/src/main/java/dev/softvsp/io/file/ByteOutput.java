package dev.softvsp.io.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes a file or a pipe. A regular file is written under a temporary name and is renamed on
 * {@link #commit()}, so whatever was there survives any failure.
 */
public final class ByteOutput implements Closeable {
  private static final int MAX_LINKS = 40;

  private final WritableByteChannel channel;
  private final @Nullable PendingFile pending;

  private ByteOutput(WritableByteChannel channel, @Nullable PendingFile pending) {
    this.channel = channel;
    this.pending = pending;
  }

  /** Starts a file. Links are followed and stay links; devices and FIFOs are written in place. */
  public static ByteOutput create(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException("is a folder; name a file");
    }
    Path target = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target) && !isDescriptor(target); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("is a loop of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    if (isDescriptor(target) && Files.isRegularFile(target)) {
      // The shell opened this file, and has already emptied it if that was asked for.
      return new ByteOutput(FileChannel.open(target, StandardOpenOption.APPEND), null);
    }
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      return new ByteOutput(FileChannel.open(target, StandardOpenOption.WRITE), null);
    }
    PendingFile pending = PendingFile.beside(target);
    return new ByteOutput(pending.channel(), pending);
  }

  /** Writes to a stream. */
  public static ByteOutput of(OutputStream stream) {
    return new ByteOutput(Channels.newChannel(stream), null);
  }

  /** Returns whether a path names an open descriptor, as /dev/stdout's target does. */
  private static boolean isDescriptor(Path path) throws IOException {
    Path folder = path.getParent();
    if (folder == null || !folder.endsWith("fd") || !Files.isDirectory(folder)) {
      return false;
    }
    Path real = folder.toRealPath();
    return real.startsWith("/proc") || real.startsWith("/dev/fd");
  }

  /** Writes all that remains of a buffer. */
  public void write(ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }

  /** Writes header text as Latin-1. */
  public void write(String text) throws IOException {
    write(ByteBuffer.wrap(text.getBytes(StandardCharsets.ISO_8859_1)));
  }

  /** Returns whether {@link #rewriteStart} is possible, which it is not in a pipe. */
  public boolean canRewrite() {
    return pending != null;
  }

  /** Writes header text over the first bytes. */
  public void rewriteStart(String text) throws IOException {
    FileChannel file = Objects.requireNonNull(pending, "a pipe cannot be rewritten").channel();
    ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(StandardCharsets.ISO_8859_1));
    while (bytes.hasRemaining()) {
      file.write(bytes, bytes.position());
    }
  }

  /** Returns whether {@link #commit()} will replace a file. */
  public boolean replaces() {
    return pending != null && pending.replaces();
  }

  /** Ends the writing, and leaves the output to be committed or dropped later. */
  public void finish() throws IOException {
    channel.close();
  }

  /** Closes the output and keeps it. */
  public void commit() throws IOException {
    finish();
    if (pending != null) {
      pending.publish();
    }
  }

  /** Closes the output, and drops it unless it was committed. */
  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      if (pending != null) {
        pending.discard();
      }
    }
  }
}
