package dev.softvsp.rcar.check;

import static dev.softvsp.manager.Unit.BLEND;
import static dev.softvsp.manager.Unit.CUBE;
import static dev.softvsp.manager.Unit.CURVES;
import static dev.softvsp.manager.Unit.DEINTERLACE;
import static dev.softvsp.manager.Unit.FROM_HSV;
import static dev.softvsp.manager.Unit.HISTOGRAM;
import static dev.softvsp.manager.Unit.HUE_HISTOGRAM;
import static dev.softvsp.manager.Unit.SCALE;
import static dev.softvsp.manager.Unit.SHARPEN;
import static dev.softvsp.manager.Unit.SUPER_RESOLUTION;
import static dev.softvsp.manager.Unit.TO_HSV;
import static dev.softvsp.manager.Unit.TURN;

import dev.softvsp.manager.Abilities;
import dev.softvsp.manager.Channel;
import dev.softvsp.manager.Chip;
import dev.softvsp.manager.Engine;
import dev.softvsp.manager.Unit;
import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.constant.VspModule;
import dev.softvsp.rcar.struct.FormatStorage;
import dev.softvsp.rcar.struct.VspDestination;
import dev.softvsp.rcar.struct.VspStart;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** One of the manager's VSP channels, in the terms of a {@code vsp_start_t}. */
public record VspChannel(String name, Abilities abilities) {
  private static final Map<VspModule, Unit> UNITS =
      Map.of(
          VspModule.SRU, SUPER_RESOLUTION,
          VspModule.UDS, SCALE,
          VspModule.LUT, CURVES,
          VspModule.CLU, CUBE,
          VspModule.HST, TO_HSV,
          VspModule.HSI, FROM_HSV,
          VspModule.BRU, BLEND,
          VspModule.HGO, HISTOGRAM,
          VspModule.HGT, HUE_HISTOGRAM,
          VspModule.SHP, SHARPEN);

  /** A channel that no chip has, with every module that any has. */
  public static final VspChannel FULL =
      new VspChannel("the channel", of(onBoard(Chip.HOST)).getFirst().abilities());

  /** Returns a chip's channels, each VSP channel narrowed to what a {@code vsp_start_t} can use. */
  public static List<Channel> onBoard(Chip chip) {
    return chip.channels().stream().map(it -> it.engine() == Engine.VSP ? narrow(it) : it).toList();
  }

  private static Channel narrow(Channel channel) {
    Abilities all = channel.abilities();
    Abilities usable =
        new Abilities(
            Math.min(all.inputs(), Hardware.MAX_SOURCES),
            Math.min(all.palettes(), Hardware.MAX_SOURCES),
            all.units().stream().filter(unit -> unit != DEINTERLACE).collect(Collectors.toSet()));
    return new Channel(Engine.VSP, channel.number(), channel.name(), usable);
  }

  /** Returns the channels against which a job file is checked. */
  public static List<VspChannel> of(Chip chip) {
    return chip == Chip.HOST ? List.of(FULL) : of(chip.channels());
  }

  /** Returns the VSP channels among these. */
  public static List<VspChannel> of(List<Channel> channels) {
    return channels.stream()
        .filter(channel -> channel.engine() == Engine.VSP)
        .map(channel -> new VspChannel(channel.name(), channel.abilities()))
        .toList();
  }

  /** Returns what a channel must have to run a job. */
  public static Abilities needs(VspStart job) {
    Set<Unit> units = EnumSet.noneOf(Unit.class);
    long unknown = job.useModule();
    for (var unit : UNITS.entrySet()) {
      if (unit.getKey().in(unknown)) {
        units.add(unit.getValue());
        unknown -= unit.getKey().bit();
      }
    }
    if (unknown != 0) {
      // No VSP channel has a BRS or an unknown module. None has a de-interlacer either, so asking
      // for that makes the manager refuse the job.
      units.add(DEINTERLACE);
    }
    VspDestination destination = job.dstPar();
    if (destination != null && destination.rotation() > Vsp.VSP_ROT_V_FLIP) {
      units.add(TURN);
    }
    long palettes =
        job.srcPar().stream()
            .filter(it -> it != null && FormatStorage.isIndexed(it.format()))
            .count();
    return new Abilities(job.rpfNum(), (int) palettes, units);
  }

  int sources() {
    return abilities.inputs();
  }

  int clutSources() {
    return abilities.palettes();
  }

  /** Returns its {@code use_module} bits. */
  long modules() {
    long bits = 0;
    for (var unit : UNITS.entrySet()) {
      bits |= abilities.units().contains(unit.getValue()) ? unit.getKey().bit() : 0;
    }
    return bits;
  }

  /** Returns whether it has the rotations beyond a vertical flip. */
  boolean rotates() {
    return abilities.units().contains(TURN);
  }
}
