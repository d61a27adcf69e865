package dev.softvsp.rcar.struct;

import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.rcar.ctype.Member;
import dev.softvsp.rcar.ctype.StructType;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StructLayoutTest {
  /** The sizes that a C compiler gives under LP64. */
  private static final String SIZES =
      "vsp_start_t=112 vsp_src_t=80 vsp_dst_t=56 vsp_ctrl_t=88 vsp_dl_t=32 vsp_alpha_unit_t=40"
          + " vsp_irop_unit_t=32 vsp_ckey_unit_t=24 vsp_mult_unit_t=3 vsp_sru_t=16 vsp_uds_t=24"
          + " vsp_lut_t=48 vsp_clu_t=56 vsp_hst_t=16 vsp_hsi_t=16 vsp_bru_t=120 vsp_brs_t=64"
          + " vsp_bld_dither_t=2 vsp_bld_vir_t=24 vsp_bld_ctrl_t=11 vsp_bld_rop_t=2 vsp_hgo_t=48"
          + " vsp_hgt_t=56 vsp_hue_area_t=2 vsp_shp_t=24 fcp_info_t=40";

  @Test
  void everyStructHasItsSizeInC() {
    assertThat(
            reachable(StructType.of(VspStart.class))
                .map(it -> it.name() + "=" + it.size())
                .distinct())
        .containsExactlyInAnyOrder(SIZES.split(" "));
  }

  @Test
  void everyFdpStructHasItsSizeInC() {
    assertThat(
            Stream.of(FdpStart.class, FdpInit.class, FdpReport.class)
                .flatMap(it -> reachable(StructType.of(it)))
                .map(it -> it.name() + "=" + it.size())
                .distinct())
        .containsExactlyInAnyOrder(
            ("fdp_start_t=16 fdp_fproc_t=56 fdp_seq_t=6 fdp_pic_t=24 fdp_imgbuf_t=16"
                 + " fdp_refbuf_t=24 fcp_info_t=40 fdp_ipc_t=3 vspm_init_fdp_t=8 fdp_status_t=88")
                .split(" "));
  }

  @Test
  void membersAreNaturallyAligned() {
    assertThat(offsets(StructType.of(Modules.class)))
        .containsEntry("brs", 56)
        .containsEntry("hgo", 64);
    assertThat(offsets(StructType.of(VspSource.class)))
        .containsEntry("swap", 30)
        .containsEntry("x_position", 32)
        .containsEntry("vircolor", 48);
  }

  private static Map<String, Integer> offsets(StructType<?> type) {
    return type.members().stream().collect(Collectors.toMap(Member::name, Member::offset));
  }

  private static Stream<StructType<?>> reachable(StructType<?> type) {
    return Stream.concat(
        Stream.of(type),
        type.members().stream()
            .filter(it -> !it.type().isNumber())
            .flatMap(it -> reachable(it.struct())));
  }
}
