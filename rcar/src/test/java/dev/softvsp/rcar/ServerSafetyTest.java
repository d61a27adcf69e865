package dev.softvsp.rcar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.EOFException;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;

class ServerSafetyTest extends ServerFixture {
  private Server another(Path path) throws IOException {
    return Server.builder().socket(path).log(log::add).start();
  }

  @Test
  void isPrivateToItsOwnerAndCleansUp() throws IOException {
    start();
    WireHandle handle = open();
    assertThat(Files.getPosixFilePermissions(socket))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    assertThat(Files.getPosixFilePermissions(in.file().getParent()))
        .isEqualTo(PosixFilePermissions.fromString("rwx------"));
    server.close();
    handle.events().awaitEnd();
    assertThat(folder).isEmptyDirectory();
    assertThat(in.file().getParent()).doesNotExist();
  }

  @Test
  void replacesOnlyADeadServersSocket() throws IOException {
    start();
    assertThatThrownBy(() -> another(socket)).hasMessageContaining("already listening");
    Path notes = Files.writeString(folder.resolve("notes"), "keep");
    assertThatThrownBy(() -> another(notes)).hasMessageContaining("not a socket");
    assertThat(notes).hasContent("keep");
    Path stale = folder.resolve("stale");
    ServerSocketChannel.open(StandardProtocolFamily.UNIX)
        .bind(UnixDomainSocketAddress.of(stale))
        .close();
    try (Server second = another(stale)) {
      Wire.greeted(second.socket()).close();
    }
    assertCopies(open());
  }

  @Test
  void refusesBadSizesAndFreeingAnothersMemory() throws IOException {
    start();
    assertThat(in.address()).isPositive().isLessThan(1L << 32);
    assertThat((in.address() | out.address()) % 16384).isZero();
    for (long size : new long[] {0, -1, 1L << 32}) {
      assertThat(memory.ask(Wire.ALLOC, size).getLong()).isEqualTo(-4);
    }
    assertThat(Wire.greeted(socket).ask(Wire.FREE, in.address()).getLong()).isEqualTo(-2);
    assertCopies(open());
  }

  @Test
  void refusesAJobWhoseFileWasShortened() throws IOException {
    start();
    WireHandle handle = open();
    Wire.Shared lost = memory.allocate(BYTES);
    Files.write(lost.file(), new byte[0]);
    for (String member : List.of("s0.addr=", "out.addr=")) {
      log.clear();
      assertThat(handle.run(copy(member + lost.address()))).isEqualTo(-10);
      assertLogged("no buffer holds that address");
    }
    assertCopies(handle);
  }

  @Test
  void dropsOnlyTheSenderOfABadMessage() throws IOException {
    start();
    WireHandle bystander = open();
    assertThat(new Wire(socket).ask(Wire.HELLO, 2).getLong()).isEqualTo(-1);
    byte[] none = {};
    for (byte[] message :
        List.of(
            Wire.buffer(8).putInt((1 << 20) + 1).putInt(Wire.ENTRY).array(),
            Wire.message(99, none),
            Wire.message(Wire.CANCEL, none),
            Wire.message(Wire.QUIT, none, 1),
            Wire.message(Wire.ENTRY, none, 0, 64, 0, 8, 8, 16, 0),
            Wire.message(Wire.ENTRY, none, 0, 64, 0, 8, 8, -8))) {
      log.clear();
      WireHandle handle = open();
      handle.calls().write(message);
      handle.events().awaitEnd();
      assertLogged("disconnected: ");
    }
    assertCopies(bystander);
  }

  @Test
  void dropsAClientThatNeverReadsItsEvents() throws IOException {
    start();
    WireHandle deaf = open();
    byte[] entry = WireHandle.entry(copy("c.hgo={} c.hgt={} rpf_num=0"), 64);
    assertThatThrownBy(
            () -> {
              while (true) {
                deaf.send(entry);
              }
            })
        .isInstanceOf(EOFException.class);
    assertLogged("waiting for their callbacks");
    WireHandle bystander = open();
    while (bystander.enter(copy("")) == -4) {
      // The dropped client's last jobs may still fill the table.
      Thread.yield();
    }
    assertThat(bystander.done().getLong()).isZero();
    assertThat(out.bytes()).isEqualTo(in.bytes());
  }
}
