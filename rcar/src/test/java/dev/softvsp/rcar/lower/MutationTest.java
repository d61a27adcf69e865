package dev.softvsp.rcar.lower;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.constant.Constants;
import dev.softvsp.rcar.ctype.Member;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a job holds, it either runs within its buffers or is refused having written nothing. */
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("mutation.rounds", 2);
  private static final List<Long> CONSTANTS =
      Constants.all().entrySet().stream()
          .filter(entry -> entry.getKey().startsWith("VSP_"))
          .map(Map.Entry::getValue)
          .distinct()
          .sorted()
          .toList();

  static Stream<Supplier<JobFixture>> jobs() {
    return Stream.of(MutationTest::everyChainModule, MutationTest::sixLayers, MutationTest::planes);
  }

  private static JobFixture base(int sources) {
    JobFixture job =
        JobFixture.withoutSource(12, 8)
            .buffer("out", new byte[2048])
            .buffer("a", JobFixture.noise(256, 9));
    for (int i = 0; i < sources; i++) {
      job.add(16, 12, JobFixture.noise(1024, i))
          .set("src_par[" + i + "]", "stride=64 stride_c=16 addr_c0=a addr_c1=a+32")
          .set("src_par[" + i + "].alpha", "addr_a=a stride_a=16 ckey.mode=" + i % 5)
          .set("src_par[" + i + "].alpha", "mult.ratio=99 irop.op_mode=" + 3 * i);
    }
    return job.source("pwd=LAYER_PARENT")
        .destination("addr_c0=out+1024 addr_c1=out+1536 stride_c=32 fcp.fcnl=0")
        .buffer("hgo", new byte[1088])
        .module("hgo", "hard_addr=hgo virt_addr=hgo width=8 height=8")
        .buffer("hgt", new byte[800])
        .module("hgt", "hard_addr=hgt virt_addr=hgt width=8 height=8");
  }

  private static JobFixture everyChainModule() {
    return base(1)
        .source("format=IN_YUV420_SEMI_NV12 csc=CSC_ON cipm=1")
        .through("uds", "x_ratio=3000 y_ratio=5000 alpha=1 clip=1 connect=SRU_USE")
        .module("sru", "mode=SRU_MODE2 param=14 connect=HST_USE")
        .module("hst", "connect=LUT_USE")
        .module("lut", "connect=CLU_USE")
        .table("ctrl_par.lut.lut", 0x7000, 1, 0x7004, 2)
        .module("clu", "connect=HSI_USE")
        .table("ctrl_par.clu.clu", 0x7400, 1, 0x7404, 2)
        .module("hsi", "fxa=1")
        .module("hgt", "sampling=SMPPT_HST")
        .destination("format=OUT_PRGB1555 rotation=5 dith=1");
  }

  private static JobFixture sixLayers() {
    JobFixture job = base(5).module("bru", "lay_order=0x651432 rop_unit.crop=6 adiv=1");
    for (int i = 0; i < 5; i++) {
      job.set("src_par[" + i + "]", "connect=BRU_USE x_position=" + 2 * i + " y_position=" + i)
          .module("bru", "dither_unit[%d].mode=1 dither_unit[%d].bpp=%d".formatted(i, i, i))
          .set("ctrl_par.bru.blend_unit_" + (char) ('a' + i), "crop=7 blend_coefx=3 rbc=" + i % 2);
    }
    return job.set("ctrl_par.bru.blend_virtual", "width=5 height=20 pwd=1 x_position=3")
        .set("src_par[1]", "format=IN_RGB_CLUT_DATA width=6 height=3 width_ex=9")
        .table("src_par[1].clut", 0, 1, 0, 2)
        .set("src_par[2]", "vir=VIR width=3 alpha.asel=ALPHA_NUM5 alpha.irop.op_mode=0")
        .set("src_par[3]", "alpha.asel=ALPHA_NUM4 alpha.irop.ref_sel=MSKEN_COLOR swap=0")
        .module("hgo", "sampling=SMPPT_SRC4")
        .destination("x_coffset=1 y_coffset=2 swap=12");
  }

  private static JobFixture planes() {
    return base(1)
        .source("format=IN_YUV422_PLANAR addr=out swap=3 width_ex=20 height_ex=14")
        .alpha("asel=ALPHA_NUM2")
        .through("shp", "gain0=9 limit0=9 gain21=99 limit21=99 connect=CLU_USE")
        .module("clu", "mode=CLU_MODE_2D_AUTO")
        .table("ctrl_par.clu.clu", 0x7404, 1, 0x7404, 2)
        .module("hgo", "sampling=SMPPT_SHP")
        .destination("format=OUT_YUV420_PLANAR swap=6 clmd=1 rotation=1");
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void noMutantThrowsOrLeavesItsBuffers(Supplier<JobFixture> original) {
    Map<String, Member> members = new LinkedHashMap<>();
    original.get().run().start(members::put);
    List<String> paths = List.copyOf(members.keySet());
    Random random = new Random(paths.size());
    int ran = 0;
    for (int i = 0; i < ROUNDS * paths.size(); i++) {
      JobFixture mutant = original.get();
      List<String> changes = new ArrayList<>();
      String path = paths.get(i % paths.size());
      do {
        changes.add(mutate(mutant.members(), path, members.get(path), random));
        path = paths.get(random.nextInt(paths.size()));
      } while (random.nextBoolean());
      ran += runs(mutant, changes) ? 1 : 0;
    }
    assertThat((double) ran / (ROUNDS * paths.size())).isBetween(0.3, 0.9);
  }

  private static String mutate(Map<String, Long> job, String path, Member member, Random random) {
    if (random.nextInt(20) == 0) {
      String struct = path.substring(0, path.lastIndexOf('.') + 1);
      job.keySet().removeIf(key -> key.startsWith(struct));
      return "no " + struct;
    }
    long old = job.getOrDefault(path, 0L);
    int bits = Byte.SIZE * member.type().bytes();
    long value =
        switch (random.nextInt(8)) {
          case 0, 1 -> random.nextInt(3);
          case 2 -> random.nextInt(20);
          case 3 -> old + 2L * random.nextInt(-2, 3);
          case 4 -> old ^ (1L << random.nextInt(bits));
          case 5 -> CONSTANTS.get(random.nextInt(CONSTANTS.size()));
          case 6 -> random.nextBoolean() ? -1 : 8190;
          default -> random.nextLong();
        };
    job.put(path, value & (-1L >>> (Long.SIZE - bits)));
    return path + "=" + job.get(path);
  }

  private static boolean runs(JobFixture mutant, List<String> changes) {
    Map<String, String> before = mutant.snapshot();
    try {
      mutant.run();
    } catch (Refusal _) {
      assertThat(mutant.snapshot()).as("%s", changes).isEqualTo(before);
      return false;
    } catch (RuntimeException e) {
      throw new AssertionError(changes.toString(), e);
    }
    assertThat(mutant.guardsAreIntact()).as("%s", changes).isTrue();
    return true;
  }
}
