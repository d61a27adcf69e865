package dev.softvsp.rcar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.manager.Chip;
import dev.softvsp.rcar.jobfile.JobReader;
import dev.softvsp.rcar.struct.FdpStart;
import dev.softvsp.rcar.struct.VspStart;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a server, a memory connection, and a 16 x 16 picture with room for its copy. */
@Timeout(60)
abstract class ServerFixture {
  static final int BYTES = 1024;
  static final int PAGE = 4096;

  @TempDir Path folder;
  final List<String> log = new CopyOnWriteArrayList<>();
  Path socket;
  Server server;
  Wire memory;
  Wire.Shared in;
  Wire.Shared out;

  void start(Chip chip, Path recordFolder, Server.PictureWriter pictures) throws IOException {
    socket = folder.resolve("socket");
    Server.Builder builder = Server.builder().socket(socket).chip(chip).log(log::add);
    server = (recordFolder == null ? builder : builder.recordTo(recordFolder, pictures)).start();
    memory = Wire.greeted(socket);
    in = memory.allocate(BYTES).noise(1);
    out = memory.allocate(BYTES);
  }

  void start() throws IOException {
    start(Chip.H3, null, (_, _) -> {});
  }

  @AfterEach
  void stop() throws IOException {
    server.close();
    memory.close();
  }

  WireHandle open() throws IOException {
    return WireHandle.open(socket, WireHandle.ALL, WireHandle.MUTUAL, WireHandle.VSP);
  }

  /** Returns a job that copies {@code in} to {@code out} and has no display list, with changes. */
  VspStart copy(String changes) {
    String words =
        "rpf_num=1 ctrl_par={} s0.addr=%d s0.stride=64 s0.width=16 s0.height=16 s0.swap=15 s0.pwd=2"
            + " s0.format=VSP_IN_ARGB8888 s0.alpha={} out.addr=%d out.stride=64 out.width=16"
            + " out.height=16 out.swap=15 out.format=VSP_OUT_PRGB8888 out.pxa=VSP_PAD_IN ";
    String job = JobJson.struct(words.formatted(in.address(), out.address()) + changes);
    return JobReader.read("{\"vsp\":" + job + "}", folder).vsp();
  }

  FdpStart field(String words) {
    String json = "{\"fdp\":{\"fdpgo\":1,\"fproc_par\":" + JobJson.struct(words) + "}}";
    return JobReader.read(json, folder).fdp().entries().get("fdp");
  }

  void assertCopies(WireHandle handle) throws IOException {
    out.noise(2);
    assertThat(handle.run(copy(""))).isZero();
    assertThat(out.bytes()).isEqualTo(in.bytes());
  }

  void assertLogged(String text) {
    assertThat(log).anyMatch(line -> line.contains(text));
  }
}
