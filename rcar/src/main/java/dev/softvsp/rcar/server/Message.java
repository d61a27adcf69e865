package dev.softvsp.rcar.server;

import java.net.ProtocolException;
import java.nio.ByteBuffer;

/** A message that is read field by field. It is valid until its connection receives the next. */
public record Message(MessageKind kind, ByteBuffer body) {
  public long field() throws ProtocolException {
    if (body.remaining() < Long.BYTES) {
      throw new ProtocolException(kind + " is cut short");
    }
    return body.getLong();
  }

  long lastField() throws ProtocolException {
    long value = field();
    end();
    return value;
  }

  void end() throws ProtocolException {
    if (body.hasRemaining()) {
      throw new ProtocolException(kind + " has " + body.remaining() + " bytes too many");
    }
  }
}
