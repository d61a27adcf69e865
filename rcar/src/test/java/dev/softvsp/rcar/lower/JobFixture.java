package dev.softvsp.rcar.lower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.check.VspChannel;
import dev.softvsp.rcar.check.VspCheck;
import dev.softvsp.rcar.check.VspRoute;
import dev.softvsp.rcar.constant.Constants;
import dev.softvsp.rcar.ctype.CType;
import dev.softvsp.rcar.ctype.Member;
import dev.softvsp.rcar.ctype.StructType;
import dev.softvsp.rcar.memory.AddressSpace;
import dev.softvsp.rcar.memory.Region;
import dev.softvsp.rcar.struct.VspStart;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * A job written as {@code member=value} settings, with buffers that lie between guard bytes. It
 * starts as a copy of one source to a destination, both ARGB with their bytes in order.
 */
final class JobFixture {
  private static final int GUARD = 64;
  private static final byte GUARD_BYTE = (byte) 0xA5;
  private static final long SPACING = 1 << 20;

  private final TreeMap<String, Long> members = new TreeMap<>();
  private final Map<String, byte[]> guarded = new LinkedHashMap<>();
  private List<String> warnings = List.of();

  private JobFixture() {}

  /** Starts a job with no source. */
  static JobFixture withoutSource(int width, int height) {
    return new JobFixture()
        .buffer("dl", new byte[8192])
        .set("dl_par", "hard_addr=dl virt_addr=dl tbl_num=1024")
        .set("ctrl_par", "present=1")
        .destination("format=OUT_PRGB8888 swap=15 pxa=PAD_IN")
        .size(width, height);
  }

  /** Starts a job whose source is these bytes, in rows without padding. */
  static JobFixture of(int width, int height, String hex) {
    return withoutSource(width, height).add(width, height, bytes(hex)).source("pwd=LAYER_PARENT");
  }

  /** Starts a job whose source is one row of ARGB pixels. */
  static JobFixture row(String hex) {
    return of(bytes(hex).length / 4, 1, hex);
  }

  static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replaceAll("\\s", ""));
  }

  static byte[] noise(int length, long seed) {
    byte[] bytes = new byte[length];
    new Random(seed).nextBytes(bytes);
    return bytes;
  }

  /** Adds an ARGB child source, in a buffer named in0, in1 and so on. */
  JobFixture add(int width, int height, byte[] pixels) {
    long index = members.merge(".rpf_num", 1L, Long::sum) - 1;
    return buffer("in" + index, pixels)
        .set(
            "src_par[" + index + "]",
            "addr=in%d width=%d height=%d stride=%d format=IN_ARGB8888 swap=15 pwd=LAYER_CHILD"
                    .formatted(index, width, height, pixels.length / height)
                + " alpha.swap=15");
  }

  /** Gives the destination a size, and a buffer for so many ARGB pixels. */
  JobFixture size(int width, int height) {
    return buffer("out", new byte[4 * width * height])
        .destination("addr=out width=%d height=%d stride=%d".formatted(width, height, 4 * width));
  }

  /** Gives the destination a format and a buffer of so many bytes. */
  JobFixture output(String format, int bytes) {
    int stride = (int) (bytes / members.get(".dst_par.height"));
    return buffer("out", new byte[bytes]).destination("format=OUT_" + format + " stride=" + stride);
  }

  JobFixture buffer(String name, String hex) {
    return buffer(name, bytes(hex));
  }

  JobFixture buffer(String name, byte[] content) {
    byte[] whole = new byte[content.length + 2 * GUARD];
    Arrays.fill(whole, GUARD_BYTE);
    System.arraycopy(content, 0, whole, GUARD, content.length);
    guarded.put(name, whole);
    return this;
  }

  /** Sets a {@code vsp_dl_t} to a new buffer of these words, two an entry. */
  JobFixture table(String path, int... words) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * words.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(words);
    String name = path.substring(path.lastIndexOf('.') + 1);
    return buffer(name, bytes.array())
        .set(path, "hard_addr=" + name + " virt_addr=" + name + " tbl_num=" + words.length / 2);
  }

  JobFixture source(String settings) {
    return set("src_par[0]", settings);
  }

  JobFixture alpha(String settings) {
    return set("src_par[0].alpha", settings);
  }

  JobFixture destination(String settings) {
    return set("dst_par", settings);
  }

  /** Sets a module's members, and names it in {@code use_module}. */
  JobFixture module(String name, String settings) {
    members.merge(".use_module", value(name.toUpperCase(Locale.ROOT) + "_USE"), (a, b) -> a | b);
    return set("ctrl_par." + name, settings);
  }

  /** Sends the first source through a module. */
  JobFixture through(String name, String settings) {
    return module(name, settings).source("connect=" + name.toUpperCase(Locale.ROOT) + "_USE");
  }

  /** Sets members of a struct. Constants leave out their {@code VSP_}. */
  JobFixture set(String struct, String settings) {
    for (String setting : settings.trim().split("\\s+")) {
      int equals = setting.indexOf('=');
      members.put(
          "." + struct + "." + setting.substring(0, equals), value(setting.substring(equals + 1)));
    }
    return this;
  }

  private long value(String text) {
    int plus = text.indexOf('+');
    if (plus >= 0) {
      return value(text.substring(0, plus)) + value(text.substring(plus + 1));
    } else if (guarded.containsKey(text)) {
      return SPACING * (1 + List.copyOf(guarded.keySet()).indexOf(text));
    }
    Long constant = Constants.all().get("VSP_" + text);
    return constant != null ? constant : Long.decode(text);
  }

  /** Returns the live map of settings by path, for a test to change. */
  Map<String, Long> members() {
    return members;
  }

  VspStart start() {
    return start((_, _) -> {});
  }

  /**
   * Builds the job, and passes the path and type of each of its numeric members to {@code numbers}.
   */
  VspStart start(BiConsumer<String, Member> numbers) {
    return (VspStart) build(StructType.of(VspStart.class), "", numbers);
  }

  private Record build(StructType<?> type, String path, BiConsumer<String, Member> numbers) {
    return type.create(
        member -> {
          String own = path + "." + member.name();
          return member.count() == 0
              ? element(member, own, numbers)
              : IntStream.range(0, member.count())
                  .mapToObj(i -> element(member, own + "[" + i + "]", numbers))
                  .toList();
        });
  }

  private Object element(Member member, String path, BiConsumer<String, Member> numbers) {
    if (member.type().isNumber()) {
      numbers.accept(path, member);
      return member.box(members.getOrDefault(path, 0L));
    }
    boolean present = !members.subMap(path + ".", path + "/").isEmpty();
    return present || member.type() == CType.STRUCT ? build(member.struct(), path, numbers) : null;
  }

  /** Checks and runs the job, and throws its refusal if it has one. */
  JobFixture run() {
    VspStart job = start();
    VspRoute route = VspCheck.check(job, List.of(VspChannel.FULL));
    List<Region> regions = new ArrayList<>();
    guarded.forEach(
        (name, whole) -> {
          MemorySegment bytes = MemorySegment.ofArray(whole);
          regions.add(
              new Region(name, value(name), bytes.asSlice(GUARD, whole.length - 2 * GUARD)));
        });
    PreparedJob prepared = PreparedJob.prepare(route, AddressSpace.of(regions));
    DriverBuffers.require(job, AddressSpace.of(regions));
    warnings = prepared.warnings();
    prepared.execute();
    return this;
  }

  void assertOutput(String hex) {
    assertThat(HexFormat.of().formatHex(run().content("out"))).isEqualTo(hex.replaceAll("\\s", ""));
  }

  void assertRefused(String message) {
    Map<String, String> before = snapshot();
    assertThatThrownBy(this::run).isInstanceOf(Refusal.class).hasMessage(message);
    assertThat(snapshot()).isEqualTo(before);
  }

  byte[] content(String buffer) {
    byte[] whole = guarded.get(buffer);
    return Arrays.copyOfRange(whole, GUARD, whole.length - GUARD);
  }

  List<String> warnings() {
    return warnings;
  }

  Map<String, String> snapshot() {
    Map<String, String> copy = new HashMap<>();
    guarded.forEach(
        (name, whole) -> copy.put(name, new String(whole, StandardCharsets.ISO_8859_1)));
    return copy;
  }

  boolean guardsAreIntact() {
    return guarded.values().stream()
        .allMatch(
            whole ->
                IntStream.range(0, GUARD)
                    .allMatch(
                        i -> whole[i] == GUARD_BYTE && whole[whole.length - 1 - i] == GUARD_BYTE));
  }
}
