package dev.softvsp.rcar;

import dev.softvsp.rcar.fdp.FdpHandle;
import dev.softvsp.rcar.jobfile.JobBuffer;
import dev.softvsp.rcar.jobfile.JobDocument;
import dev.softvsp.rcar.jobfile.JobReader;
import dev.softvsp.rcar.memory.AddressSpace;
import dev.softvsp.rcar.memory.Region;
import dev.softvsp.rcar.struct.FdpStart;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An FDP handle and its memory. A test gives each entry as {@code path=value} changes to one for a
 * 32 x 16 NV12 field.
 */
final class FdpFixture {
  static final int WIDTH = 32;
  static final int HEIGHT = 16;
  static final int SIZE = 8192;
  static final String START = " seq_par.seq_mode=1 seq_par.in_width=32 seq_par.in_height=16 ";
  static final String PLAIN =
      "in_pic={} out_buf.addr=out out_buf.addr_c0=out+2048 out_buf.addr_c1=out+4096"
          + " out_buf.stride=32 out_buf.stride_c=32 CUR.addr=cur CUR.addr_c0=cur+2048"
          + " CUR.addr_c1=cur+4096 CUR.stride=32 CUR.stride_c=32 PREV.addr=prev NEXT.addr=next ";
  private static final List<String> NAMES = List.of("cur", "prev", "next", "out", "top", "bottom");

  final FdpHandle handle;
  private final int size;
  private final Map<String, byte[]> buffers = new LinkedHashMap<>();
  private final AddressSpace memory;

  FdpFixture() {
    this(SIZE);
  }

  /** Every buffer starts as noise. */
  FdpFixture(int size) {
    this.size = size;
    JobDocument document = JobReader.read(json(size, ""), Path.of(""));
    List<Region> regions = new ArrayList<>();
    Random random = new Random(size);
    for (JobBuffer buffer : document.buffers()) {
      byte[] bytes = new byte[size];
      random.nextBytes(bytes);
      buffers.put(buffer.name(), bytes);
      regions.add(new Region(buffer.name(), buffer.address(), MemorySegment.ofArray(bytes)));
    }
    memory = AddressSpace.of(regions);
    handle = new FdpHandle(document.fdp().init());
  }

  static String json(int size, String... entries) {
    return "{\"fdp_init\":{\"hard_addr\":[\"top\",\"bottom\"]},\"buffers\":"
        + NAMES.stream()
            .map(it -> "\"%s\":{\"size\":%d}".formatted(it, size))
            .collect(Collectors.joining(",", "{", "}"))
        + Stream.of(entries)
            .map(FdpFixture::entry)
            .collect(Collectors.joining(",", ",\"fdp\":[", "]}"));
  }

  private static String entry(String changes) {
    String words =
        (PLAIN + changes)
            .replace("CUR.", "ref_buf.cur_buf.")
            .replace("PREV.", "ref_buf.prev_buf.")
            .replace("NEXT.", "ref_buf.next_buf.");
    return changes.equals("NOGO")
        ? "{}"
        : "{\"fdpgo\":1,\"fproc_par\":" + JobJson.struct(words) + "}";
  }

  FdpFixture run(String changes) {
    FdpStart start = JobReader.read(json(size, changes), Path.of("")).fdp().entries().get("fdp[0]");
    handle.prepare("fdp", start, memory).run();
    return this;
  }

  byte[] bytes(String name) {
    return buffers.get(name);
  }

  /** Returns the output's luma rows of one parity. */
  byte[] field(int parity) {
    byte[] rows = new byte[WIDTH * HEIGHT];
    for (int y = 0; y < HEIGHT; y++) {
      System.arraycopy(bytes("out"), (2 * y + parity) * WIDTH, rows, y * WIDTH, WIDTH);
    }
    return rows;
  }

  byte[] luma(String name) {
    return Arrays.copyOf(bytes(name), WIDTH * HEIGHT);
  }

  /** Makes the previous and next fields the same. */
  FdpFixture still() {
    System.arraycopy(bytes("prev"), 0, bytes("next"), 0, size);
    return this;
  }
}
