package dev.softvsp.rcar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.manager.Chip;
import dev.softvsp.rcar.server.SnapshotWriter;
import dev.softvsp.rcar.struct.VspStart;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ServerRecordTest extends ServerFixture {
  private Path jobs;

  private void startRecording() throws IOException {
    jobs = folder.resolve("jobs");
    start(Chip.H3, jobs, (frame, file) -> Files.writeString(file, "" + frame.layout().height()));
  }

  /** A recording holds an allocation's whole pages. */
  private static byte[] page(byte[] bytes) {
    return Arrays.copyOf(bytes, PAGE);
  }

  private JobResult replay(int number) throws Exception {
    Path file = jobs.resolve("job-%04d.json".formatted(number));
    return VspmJob.parse(Files.readString(file), jobs).run(Chip.H3);
  }

  @Test
  void replaysAVspJobThatWritesOverItsInput() throws Exception {
    startRecording();
    byte[] before = in.bytes();
    VspStart job =
        copy(
            "s0.format=VSP_IN_RGB_CLUT_DATA s0.clut.virt_addr=8 s0.clut.tbl_num=256 s0.height=4"
                + " out.height=4 use_module=VSP_HGO_USE c.hgo.width=16 c.hgo.height=4 out.addr="
                + (in.address() + 512));
    byte[] colors = new byte[2048];
    new Random(4).nextBytes(colors);
    WireHandle handle = open();
    handle.send(WireHandle.entry(job, 64, SnapshotWriter.block(8, colors)));
    ByteBuffer done = handle.done();
    assertThat(done.getLong()).isZero();
    assertThat(jobs.resolve("job-0001.src.before.bin")).hasBinaryContent(page(before));
    assertThat(jobs.resolve("job-0001.src.after.bin")).hasBinaryContent(page(in.bytes()));
    assertThat(jobs.resolve("job-0001.png")).hasContent("4");
    JobResult result = replay(1);
    assertThat(result.buffer("src").array()).isEqualTo(page(in.bytes())).isNotEqualTo(page(before));
    assertThat(result.buffer("hgo")).isEqualTo(done.position(40));
    assertThat(result.saves()).containsOnlyKeys("src", "hgo");
  }

  @Test
  void replaysEachFieldOfASequenceAlone() throws Exception {
    startRecording();
    List<Wire.Shared> masks = List.of(memory.allocate(128), memory.allocate(128));
    Wire.Shared frame = memory.allocate(2048);
    List<Wire.Shared> fields = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      // Motion at the start, which only the still mask remembers later.
      fields.add(memory.allocate(BYTES).noise(i < 2 ? i : 2 + i % 2));
    }
    WireHandle handle =
        WireHandle.open(
            socket, 1, 0, WireHandle.FDP, masks.getFirst().address(), masks.getLast().address());
    String words =
        "in_pic.picid=%d current_field=%d in_pic.chroma_format=4 out_format=4 out_buf.addr=%d"
            + " out_buf.stride=64 ref_buf.cur_buf.stride=64 ref_buf.prev_buf.addr=%d"
            + " ref_buf.cur_buf.addr=%d ref_buf.next_buf.addr=%d";
    for (int i = 1; i <= 6; i++) {
      long[] near = fields.subList(i - 1, i + 2).stream().mapToLong(Wire.Shared::address).toArray();
      String entry = words.formatted(i, i % 2, frame.address(), near[0], near[1], near[2]);
      assertThat(handle.run(field(entry + (i == 1 ? FdpFixture.START : "")))).isZero();
      JobResult result = replay(i);
      assertThat(result.buffer("out").array()).isEqualTo(page(frame.bytes()));
      String mask = i > 2 || i % 2 == 0 ? "mask" : "mask2";
      assertThat(result.buffer(mask).array()).isEqualTo(page(masks.get(i % 2).bytes()));
    }
    ByteBuffer status = handle.calls().ask(Wire.STATUS);
    assertThat(new long[] {status.remaining(), status.getLong(), status.getLong()})
        .containsExactly(96, 0, 6);
  }

  @Test
  void keepsRefusedJobsAndEarlierRecordings() throws Exception {
    startRecording();
    assertThat(open().run(copy("s0.width=0"))).isEqualTo(-223);
    stop();
    startRecording();
    assertThat(open().enter(copy("rpf_num=6"))).isEqualTo(-2);
    assertThat(open().run(copy("out.stride=512"))).isEqualTo(-10);
    assertThat(replay(1).verdict().code()).isEqualTo(-223);
    assertThat(replay(2).verdict().code()).isEqualTo(-2);
    assertThat(replay(3).verdict().code()).isEqualTo(-10);
  }

  @Test
  void runsAJobThatCannotBeRecorded() throws IOException {
    startRecording();
    Files.delete(jobs);
    assertCopies(open());
    assertLogged("was not recorded");
  }
}
