package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Unit;
import dev.softvsp.rcar.constant.VspError;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which module may follow which, and where the paths must end. */
final class Links {
  private static final int BRU_INPUTS = 5;
  private static final int BRS_INPUTS = 2;

  private record Exits(VspError error, Set<Unit> allowed) {
    Exits(VspError error, Unit first, Unit... rest) {
      this(error, EnumSet.of(first, rest));
    }
  }

  private static final Exits FROM_SOURCE =
      new Exits(
          VspError.IN_CONNECT,
          Unit.SRU,
          Unit.UDS,
          Unit.LUT,
          Unit.CLU,
          Unit.HST,
          Unit.BRU,
          Unit.SHP,
          Unit.BRS);

  private final Trace trace;

  Links(Trace trace) {
    this.trace = trace;
  }

  private static Exits from(Unit unit) {
    return switch (unit) {
      case SRU -> new Exits(VspError.SRU_CONNECT, Unit.UDS, Unit.LUT, Unit.CLU, Unit.HST, Unit.SHP);
      case UDS -> new Exits(VspError.UDS_CONNECT, Unit.SRU, Unit.LUT, Unit.CLU, Unit.HST, Unit.SHP);
      case LUT ->
          new Exits(
              VspError.LUT_CONNECT,
              Unit.SRU,
              Unit.UDS,
              Unit.CLU,
              Unit.HST,
              Unit.HSI,
              Unit.BRU,
              Unit.SHP);
      case CLU ->
          new Exits(
              VspError.CLU_CONNECT,
              Unit.SRU,
              Unit.UDS,
              Unit.LUT,
              Unit.HST,
              Unit.HSI,
              Unit.BRU,
              Unit.SHP);
      case HST -> new Exits(VspError.HST_CONNECT, Unit.LUT, Unit.CLU, Unit.HSI);
      case HSI ->
          new Exits(
              VspError.HSI_CONNECT, Unit.SRU, Unit.UDS, Unit.LUT, Unit.CLU, Unit.HST, Unit.SHP);
      case SHP -> new Exits(VspError.SHP_CONNECT, Unit.SRU, Unit.UDS, Unit.LUT, Unit.CLU, Unit.HST);
      case BRU -> new Exits(VspError.BRU_CONNECT, Unit.LUT, Unit.CLU);
      case HGO, HGT, BRS -> throw new IllegalArgumentException(unit + " is on no path");
    };
  }

  /** Returns the next module of the chain, or null where it ends at a blender or the output. */
  @Nullable Unit followSource(Place source, long connect) {
    return follow(source, FROM_SOURCE, connect);
  }

  @Nullable Unit follow(Unit unit, long connect) {
    return follow(Place.of(unit), from(unit), connect);
  }

  private @Nullable Unit follow(Place at, Exits exits, long connect) {
    if (connect == 0) {
      trace.toOutput.add(at);
      return null;
    }
    Unit next = Unit.connectedBy(connect).filter(exits.allowed()::contains).orElse(null);
    if (next == null) {
      List<String> names =
          exits.allowed().stream()
              .filter(unit -> unit != Unit.BRS)
              .map(unit -> Unit.spell(unit.bit()))
              .toList();
      throw at.refuse(
          exits.error(),
          "connect",
          Unit.spell(connect),
          "it must be 0 (the output), " + Place.either(names));
    }
    if (next != Unit.BRU && next != Unit.BRS) {
      return next;
    }
    List<Place> inputs = next == Unit.BRU ? trace.toBlender : trace.toMissingBlender;
    if (inputs.size() == (next == Unit.BRU ? BRU_INPUTS : BRS_INPUTS)) {
      throw at.refuse(
          exits.error(), "connect", Unit.spell(connect), "the " + next + " has no free input");
    }
    inputs.add(at);
    return null;
  }

  void refuseBypass() {
    if (!trace.toOutput.isEmpty() && !trace.toBlender.isEmpty()) {
      throw trace
          .toOutput
          .getFirst()
          .refuse(
              VspError.CONNECT,
              "connect",
              0,
              "when one source goes to the BRU, none may go straight to the output");
    }
  }

  void requireOneOutput(long useModule) {
    if (trace.toOutput.size() > 1) {
      throw trace
          .toOutput
          .get(1)
          .refuse(
              VspError.CONNECT,
              "connect",
              0,
              "only one path may reach the output, and "
                  + trace.toOutput.getFirst().path()
                  + " does");
    }
    if (!trace.toOutput.isEmpty()) {
      return;
    }
    if (trace.toBlender.isEmpty()) {
      throw trace
          .toMissingBlender
          .getFirst()
          .refuse(
              VspError.CONNECT,
              "connect",
              "VSP_BRS_USE",
              "no channel has a BRS, so no path reaches the output");
    }
    String why = Unit.BRU.in(useModule) ? "that loops back" : "use_module lacks VSP_BRU_USE";
    throw trace
        .toBlender
        .getLast()
        .refuse(
            VspError.CONNECT, "connect", "VSP_BRU_USE", why + ", so no path reaches the output");
  }
}
