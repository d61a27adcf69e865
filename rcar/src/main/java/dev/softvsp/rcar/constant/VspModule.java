package dev.softvsp.rcar.constant;

import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * The VSP's processing modules, as {@code use_module}, {@code connect} and {@code sampling} name
 * them.
 */
public enum VspModule {
  SRU(Vsp.VSP_SRU_USE, Vsp.VSP_SMPPT_SRU),
  UDS(Vsp.VSP_UDS_USE, Vsp.VSP_SMPPT_UDS),
  LUT(Vsp.VSP_LUT_USE, Vsp.VSP_SMPPT_LUT),
  CLU(Vsp.VSP_CLU_USE, Vsp.VSP_SMPPT_CLU),
  HST(Vsp.VSP_HST_USE, Vsp.VSP_SMPPT_HST),
  HSI(Vsp.VSP_HSI_USE, Vsp.VSP_SMPPT_HSI),
  BRU(Vsp.VSP_BRU_USE, Vsp.VSP_SMPPT_BRU),
  HGO(Vsp.VSP_HGO_USE, VspModule.NO_SAMPLING_POINT),
  HGT(Vsp.VSP_HGT_USE, VspModule.NO_SAMPLING_POINT),
  SHP(Vsp.VSP_SHP_USE, Vsp.VSP_SMPPT_SHP),
  BRS(Vsp.VSP_BRS_USE, VspModule.NO_SAMPLING_POINT);

  /** Stands for the {@code VSP_SMPPT_} constant of a module that no histogram can sample. */
  private static final int NO_SAMPLING_POINT = -1;

  private final int bit;
  private final int sampling;

  VspModule(int bit, int sampling) {
    this.bit = bit;
    this.sampling = sampling;
  }

  /** Returns the module that a {@code connect} names, if it names exactly one. */
  public static Optional<VspModule> connectedBy(long connect) {
    return Stream.of(values()).filter(unit -> unit.bit == connect).findFirst();
  }

  /** Returns the module that a {@code sampling} names. The driver reads its low 32 bits only. */
  public static Optional<VspModule> sampledBy(long sampling) {
    return Stream.of(values())
        .filter(unit -> unit.sampling == Integer.toUnsignedLong((int) sampling))
        .findFirst();
  }

  /** Returns the {@code use_module} that names these modules. */
  public static long mask(VspModule... units) {
    return Stream.of(units).mapToLong(VspModule::bit).reduce(0, (a, b) -> a | b);
  }

  /**
   * Formats a {@code use_module} or a {@code connect} as in a job file: {@code
   * VSP_UDS_USE|VSP_LUT_USE}.
   */
  public static String formatMask(long mask) {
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

  /** Returns this module's bit in {@code use_module} and {@code connect}. */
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
