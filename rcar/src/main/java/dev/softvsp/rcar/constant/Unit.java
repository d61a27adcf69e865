package dev.softvsp.rcar.constant;

import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** The modules that {@code use_module}, {@code connect} and {@code sampling} can name. */
public enum Unit {
  SRU(Vsp.VSP_SRU_USE, Vsp.VSP_SMPPT_SRU),
  UDS(Vsp.VSP_UDS_USE, Vsp.VSP_SMPPT_UDS),
  LUT(Vsp.VSP_LUT_USE, Vsp.VSP_SMPPT_LUT),
  CLU(Vsp.VSP_CLU_USE, Vsp.VSP_SMPPT_CLU),
  HST(Vsp.VSP_HST_USE, Vsp.VSP_SMPPT_HST),
  HSI(Vsp.VSP_HSI_USE, Vsp.VSP_SMPPT_HSI),
  BRU(Vsp.VSP_BRU_USE, Vsp.VSP_SMPPT_BRU),
  HGO(Vsp.VSP_HGO_USE, -1),
  HGT(Vsp.VSP_HGT_USE, -1),
  SHP(Vsp.VSP_SHP_USE, Vsp.VSP_SMPPT_SHP),
  BRS(Vsp.VSP_BRS_USE, -1);

  private final int bit;
  private final int sampling;

  Unit(int bit, int sampling) {
    this.bit = bit;
    this.sampling = sampling;
  }

  /** Returns the module that a {@code connect} names, if it names exactly one. */
  public static Optional<Unit> connectedBy(long connect) {
    return Stream.of(values()).filter(unit -> unit.bit == connect).findFirst();
  }

  /** Returns the module that a {@code sampling} names. The driver reads its low 32 bits only. */
  public static Optional<Unit> sampledBy(long sampling) {
    return Stream.of(values())
        .filter(unit -> unit.sampling == (sampling & 0xFFFFFFFFL))
        .findFirst();
  }

  /** Returns the {@code use_module} that names these modules. */
  public static long mask(Unit... units) {
    return Stream.of(units).mapToLong(Unit::bit).reduce(0, (a, b) -> a | b);
  }

  /** Spells a {@code use_module} or a {@code connect} as a job file would. */
  public static String spell(long mask) {
    StringJoiner names = new StringJoiner("|").setEmptyValue("0");
    Stream.of(values())
        .filter(unit -> unit.in(mask))
        .forEach(unit -> names.add("VSP_" + unit + "_USE"));
    long unknown = mask & ~mask(values());
    if (unknown != 0) {
      names.add("0x" + Long.toHexString(unknown));
    }
    return names.toString();
  }

  public int bit() {
    return bit;
  }

  public boolean in(long mask) {
    return (mask & bit) != 0;
  }

  /** Returns the path of this module's struct in a job. */
  public String path() {
    return "vsp.ctrl_par." + name().toLowerCase(Locale.ROOT);
  }
}
