package dev.softvsp.rcar;

import static dev.softvsp.rcar.WireHandle.ALL;
import static dev.softvsp.rcar.WireHandle.FDP;
import static dev.softvsp.rcar.WireHandle.MUTUAL;
import static dev.softvsp.rcar.WireHandle.OCCUPY;
import static dev.softvsp.rcar.WireHandle.VSP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.manager.Chip;
import dev.softvsp.rcar.server.SnapshotWriter;
import dev.softvsp.rcar.struct.FdpStart;
import dev.softvsp.rcar.struct.VspStart;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServerCallTest extends ServerFixture {
  private final Semaphore running = new Semaphore(0);
  private final Semaphore mayFinish = new Semaphore(0);

  /**
   * Starts a server whose picture writer blocks, which holds each job on its channel until {@code
   * mayFinish} is released.
   */
  private void startHoldingJobs() throws IOException {
    start(
        Chip.M3,
        folder.resolve("jobs"),
        (_, _) -> {
          running.release();
          mayFinish.acquireUninterruptibly();
        });
  }

  @Override
  @AfterEach
  void stop() throws IOException {
    mayFinish.release(1000);
    super.stop();
  }

  @Test
  void copiesPixelsAndQuits() throws IOException {
    start();
    WireHandle handle = open();
    assertThat(handle.send(WireHandle.entry(copy(""), 1)).getLong(8)).isEqualTo(0x101);
    assertThat(handle.events().receive(Wire.DONE).getLong(8)).isEqualTo(0x101);
    assertCopies(handle);
    assertThat(handle.calls().ask(Wire.QUIT).getLong()).isZero();
    handle.events().awaitEnd();
    assertThat(log).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1,2,0,mode", "1,0,2,type", "4,0,0,use_ch", "4,1,1,use_ch", "0,0,0,use_ch"})
  void refusesBadInit(long channels, long mode, long type, String member) throws IOException {
    start();
    assertThat(Wire.greeted(socket).ask(Wire.INIT, channels, mode, type, 0, 0, 0).getLong())
        .isEqualTo(-2);
    assertLogged("init." + member);
  }

  @ParameterizedTest
  @CsvSource({
    "H3,rpf_num=6,vsp.rpf_num",
    "HOST,rpf_num=6,vsp.rpf_num",
    "HOST,use_module=0x100000,vsp.use_module",
    "H3,use_module=VSP_UDS_USE|VSP_BRU_USE,vsp.use_module",
    "H3,rpf_num=2 out.rotation=4,vsp.dst_par.rotation"
  })
  void refusesWhatNoChannelCanRun(Chip chip, String changes, String member) throws IOException {
    start(chip, null, (_, _) -> {});
    assertThat(open().enter(copy(changes))).isEqualTo(-2);
    assertLogged(member);
  }

  @Test
  void refusesBadEntries() throws IOException {
    start();
    WireHandle handle = open();
    for (int priority : new int[] {0, 127, -1}) {
      assertThat(handle.send(WireHandle.entry(copy(""), priority)).getLong()).isEqualTo(-2);
    }
    assertThat(handle.calls().ask(Wire.ENTRY, 0, 64, 2, 8).getLong()).isEqualTo(-2);
    assertThat(handle.calls().ask(Wire.ENTRY, 0, 64, VSP, 0).getLong()).isEqualTo(-2);
    assertThat(handle.calls().ask(Wire.ENTRY, 0, 0, VSP, 8).getLong()).isEqualTo(-1);
    assertThat(handle.enter(new FdpStart(0, null))).isEqualTo(-2);
    assertThat(handle.calls().ask(Wire.STATUS).getLong()).isEqualTo(-2);
    assertThat(log).hasSize(8);
    assertCopies(handle);
  }

  @Test
  void givesDriverCodesByCallbackUnlessOccupying() throws IOException {
    start();
    assertThat(open().run(copy("s0.width=0"))).isEqualTo(-223);
    assertLogged("job 0x101: -223 E_VSP_PARA_IN_WIDTH vsp.src_par[0].width is 0");
    assertThat(WireHandle.open(socket, ALL, MUTUAL, FDP).run(new FdpStart(2, null)))
        .isEqualTo(-301);
    assertThat(WireHandle.open(socket, ALL, OCCUPY, FDP).enter(new FdpStart(2, null)))
        .isEqualTo(-301);
    WireHandle owner = WireHandle.open(socket, 1, OCCUPY, VSP);
    assertThat(owner.enter(copy("s0.width=0"))).isEqualTo(-223);
    assertCopies(owner);
    assertThat(Wire.greeted(socket).ask(Wire.INIT, 1, OCCUPY, VSP, 0, 0, 0).getLong())
        .isEqualTo(-6);
    assertThat(WireHandle.open(socket, 1, MUTUAL, VSP).enter(copy(""))).isEqualTo(-7);
  }

  @Test
  void runsAJobThatStaysInItsLastPageAndWarns() throws IOException {
    start();
    assertThat(open().run(copy("out.stride=68"))).isZero();
    assertLogged("vsp.dst_par.addr needs 1084 bytes of an allocation of 1024");
    assertThat(out.view().slice(68, 64)).isEqualTo(in.view().slice(64, 64));
  }

  @Test
  void failsAJobOutsideItsAllocation() throws IOException {
    start();
    WireHandle handle = open();
    assertThat(handle.run(copy("out.stride=512"))).isEqualTo(-10);
    assertLogged("vsp.dst_par.addr");
    assertThat(out.bytes()).containsOnly(0);
    assertThat(memory.ask(Wire.FREE, in.address()).getLong()).isZero();
    assertThat(handle.run(copy(""))).isEqualTo(-10);
    assertLogged("vsp.src_par[0].addr");
  }

  @Test
  void copiesThePaletteAtEntryAndWarnsOnce() throws IOException {
    start();
    in.view().put(0, new byte[BYTES]).put(1, (byte) 1);
    VspStart job =
        copy("s0.format=VSP_IN_RGB_CLUT_DATA s0.clut.virt_addr=0x7001 s0.clut.tbl_num=2");
    byte[] colors = Wire.buffer(16).putInt(4, 0x11223344).putInt(12, 0x55667788).array();
    WireHandle handle = open();
    assertThat(handle.enter(job)).isEqualTo(-1);
    for (int i = 0; i < 2; i++) {
      handle.send(WireHandle.entry(job, 64, SnapshotWriter.block(0x7001, colors)));
      assertThat(handle.done().getLong()).isZero();
    }
    assertThat(out.bytes()).startsWith(HexFormat.of().parseHex("1122334455667788"));
    assertThat(log).filteredOn(line -> line.contains("warning: vsp.src_par[0].clut")).hasSize(1);
  }

  @Test
  void returnsHistogramsWhateverTheResult() throws IOException {
    start();
    String hgo = "use_module=VSP_HGO_USE c.hgo.hard_addr=3 c.hgo.width=16 c.hgo.height=16 ";
    WireHandle handle = open();
    handle.enter(copy(hgo));
    ByteBuffer done = handle.done();
    assertThat(new long[] {done.getLong(), done.getLong(), done.getLong(), done.remaining()})
        .containsExactly(0, 1088, 0, 1088);
    int[] reds = new int[64];
    for (int i = 1; i < BYTES; i += 4) {
      reds[(in.view().get(i) & 255) / 4]++;
    }
    assertThat(IntStream.range(0, 64).map(_ -> done.getInt()).toArray()).isEqualTo(reds);
    handle.enter(copy(hgo + "c.hgt={} s0.width=0"));
    ByteBuffer failed = handle.done();
    assertThat(new long[] {failed.getLong(), failed.getLong(), failed.getLong()})
        .containsExactly(-223, 1088, 800);
  }

  @Test
  void cancelsAndFillsTheTable() throws IOException {
    startHoldingJobs();
    WireHandle handle = WireHandle.open(socket, 1, MUTUAL, VSP);
    for (int i = 0; i < 32; i++) {
      assertThat(handle.enter(copy(""))).isZero();
    }
    running.acquireUninterruptibly();
    assertThat(handle.enter(copy(""))).isEqualTo(-4);
    assertThat(handle.calls().ask(Wire.CANCEL, 0x101).getLong()).isEqualTo(2);
    assertThat(handle.calls().ask(Wire.CANCEL, 0x202).getLong()).isZero();
    assertThat(handle.done().getLong()).isEqualTo(-5);
    assertThat(handle.calls().ask(Wire.CANCEL, 0x202).getLong()).isEqualTo(3);
    WireHandle owner = WireHandle.open(socket, 1, OCCUPY, VSP);
    assertThat(owner.enter(copy("s0.width=0"))).isEqualTo(-105);
    assertThat(owner.calls().ask(Wire.CANCEL, 0).getLong()).isZero();
  }

  @Test
  void survivesAClientThatDiesMidJob() throws IOException {
    startHoldingJobs();
    WireHandle doomed = WireHandle.open(socket, 1, MUTUAL, VSP);
    doomed.enter(copy(""));
    doomed.enter(copy(""));
    running.acquireUninterruptibly();
    memory.finish();
    doomed.calls().finish();
    assertThat(in.file()).doesNotExist();
    mayFinish.release(1000);
    memory = Wire.greeted(socket);
    in = memory.allocate(BYTES).noise(3);
    out = memory.allocate(BYTES);
    assertCopies(WireHandle.open(socket, 1, MUTUAL, VSP));
  }
}
