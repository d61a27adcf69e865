package dev.softvsp.rcar.check;

import static dev.softvsp.rcar.constant.Unit.BRU;
import static dev.softvsp.rcar.constant.Unit.CLU;
import static dev.softvsp.rcar.constant.Unit.HGO;
import static dev.softvsp.rcar.constant.Unit.LUT;

import dev.softvsp.rcar.constant.Unit;
import java.util.List;

/**
 * What one VSP channel can do.
 *
 * @param sources its input units
 * @param clutSources how many of those have a palette
 * @param modules its {@code use_module} bits
 * @param rotates whether it has the rotations beyond a vertical flip
 */
public record Channel(String name, int sources, int clutSources, long modules, boolean rotates) {
  private static final long ALL = Unit.mask(Unit.values()) & ~Unit.BRS.bit();
  private static final long IMAGE = ALL & ~BRU.bit();
  private static final long BLEND = Unit.mask(BRU, LUT, CLU, HGO);

  /** A channel that no chip has, with every module that any has. */
  public static final Channel FULL = new Channel("the channel", 5, 5, ALL, true);

  public static final List<Channel> H3 =
      List.of(
          new Channel("VSPI0", 1, 1, IMAGE, true),
          new Channel("VSPI1", 1, 1, IMAGE, true),
          new Channel("VSPBD", 5, 2, BRU.bit(), false),
          new Channel("VSPBC", 5, 2, BLEND, false));

  /** The channels of the M3, which the M3N and the E3 share. */
  public static final List<Channel> M3 =
      List.of(H3.getFirst(), new Channel("VSPB", 5, 2, BLEND, false));
}
