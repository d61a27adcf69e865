package dev.softvsp.rcar;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Builds job documents as {@code path=value} changes to a valid NV12 copy. */
final class JobJson {
  private static final String PLAIN =
      "rpf_num=1 s0.addr=0x100000 s0.addr_c0=0x200000 s0.stride=64 s0.stride_c=64 s0.width=64"
          + " s0.height=48 s0.format=VSP_IN_YUV420_SEMI_NV12 s0.pwd=2 s0.alpha.asel=4"
          + " out.addr=0x400000 out.addr_c0=0x500000 out.stride=256 out.stride_c=256 out.width=64"
          + " out.height=48 out.format=VSP_OUT_YUV420_SEMI_NV12 ctrl_par={}"
          + " dl_par.hard_addr=0x600000 dl_par.virt_addr=0x600000 dl_par.tbl_num=192";

  private static final Map<String, String> PRESETS =
      Map.of(
          "PLAIN", PLAIN,
          "BLEND",
              "rpf_num=2 use_module=VSP_BRU_USE s0.connect=256 s1.connect=256 s1.vir=1 s1.pwd=1"
                  + " s1.format=64 s1.width=8 s1.height=8 s1.alpha.asel=4 c.bru.lay_order=0x21"
                  + " c.bru.blend_unit_a={}",
          "SCALE", "use_module=2 s0.connect=2 c.uds.amd=1 c.uds.x_ratio=4096 c.uds.y_ratio=4096",
          "LUT",
              "use_module=16 s0.connect=16 c.lut.lut.hard_addr=8 c.lut.lut.virt_addr=8"
                  + " c.lut.lut.tbl_num=256",
          "HGT",
              "use_module=1024 c.hgt.hard_addr=256 c.hgt.virt_addr=256 c.hgt.width=64"
                  + " c.hgt.height=48");

  private JobJson() {}

  /**
   * Applies preset names and {@code path=value} words. In a path, {@code s0} stands for {@code
   * src_par[0]}, {@code out} for {@code dst_par} and {@code c} for {@code ctrl_par}.
   */
  static VspmJob with(String changes) throws JobFormatException {
    return VspmJob.parse(json(changes), Path.of(""));
  }

  static String json(String changes) {
    return "{\"vsp\":" + struct("PLAIN " + changes) + "}";
  }

  /** Returns any struct as JSON, from its {@code path=value} words. */
  static String struct(String words) {
    Map<String, Object> members = new LinkedHashMap<>();
    apply(members, words);
    return toJson("", members);
  }

  @SuppressWarnings("unchecked")
  private static void apply(Map<String, Object> vsp, String changes) {
    for (String word : changes.strip().split(" +")) {
      if (PRESETS.containsKey(word)) {
        apply(vsp, PRESETS.get(word));
        continue;
      }
      String[] sides = word.split("=");
      String[] path =
          sides[0]
              .replaceFirst("^s(\\d)", "src_par.$1")
              .replaceFirst("^out\\.", "dst_par.")
              .replaceFirst("^c\\.", "ctrl_par.")
              .split("\\.");
      Map<String, Object> struct = vsp;
      for (int i = 0; i < path.length - 1; i++) {
        struct =
            (Map<String, Object>)
                struct.compute(
                    path[i], (_, old) -> old instanceof Map ? old : new LinkedHashMap<>());
      }
      struct.put(path[path.length - 1], sides[1]);
    }
  }

  private static String toJson(Object name, Object value) {
    if (value instanceof Map<?, ?> members) {
      boolean array = name.equals("src_par");
      return members.entrySet().stream()
          .map(it -> (array ? "" : "\"" + it.getKey() + "\":") + toJson(it.getKey(), it.getValue()))
          .collect(Collectors.joining(",", array ? "[" : "{", array ? "]" : "}"));
    }
    return value.toString().matches("[-.0-9]+|null|true|[{\\[].*")
        ? value.toString()
        : "\"" + value + "\"";
  }
}
