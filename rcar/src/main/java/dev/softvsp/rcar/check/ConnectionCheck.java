package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.constant.VspError;
import dev.softvsp.rcar.constant.VspModule;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules of {@code connect}: which module may follow which, and where the chains must end. */
final class ConnectionCheck {
  private static final int BRS_INPUTS = 2;

  /** The modules that one {@code connect} may name, and the error code if it names another. */
  private record Successors(VspError error, Set<VspModule> allowed) {
    Successors(VspError error, VspModule first, VspModule... rest) {
      this(error, EnumSet.of(first, rest));
    }
  }

  private static final Successors FROM_SOURCE =
      new Successors(
          VspError.IN_CONNECT,
          VspModule.SRU,
          VspModule.UDS,
          VspModule.LUT,
          VspModule.CLU,
          VspModule.HST,
          VspModule.BRU,
          VspModule.SHP,
          VspModule.BRS);

  private final RouteState state;

  ConnectionCheck(RouteState state) {
    this.state = state;
  }

  private static Successors successorsOf(VspModule unit) {
    return switch (unit) {
      case SRU ->
          new Successors(
              VspError.SRU_CONNECT,
              VspModule.UDS,
              VspModule.LUT,
              VspModule.CLU,
              VspModule.HST,
              VspModule.SHP);
      case UDS ->
          new Successors(
              VspError.UDS_CONNECT,
              VspModule.SRU,
              VspModule.LUT,
              VspModule.CLU,
              VspModule.HST,
              VspModule.SHP);
      case LUT ->
          new Successors(
              VspError.LUT_CONNECT,
              VspModule.SRU,
              VspModule.UDS,
              VspModule.CLU,
              VspModule.HST,
              VspModule.HSI,
              VspModule.BRU,
              VspModule.SHP);
      case CLU ->
          new Successors(
              VspError.CLU_CONNECT,
              VspModule.SRU,
              VspModule.UDS,
              VspModule.LUT,
              VspModule.HST,
              VspModule.HSI,
              VspModule.BRU,
              VspModule.SHP);
      case HST -> new Successors(VspError.HST_CONNECT, VspModule.LUT, VspModule.CLU, VspModule.HSI);
      case HSI ->
          new Successors(
              VspError.HSI_CONNECT,
              VspModule.SRU,
              VspModule.UDS,
              VspModule.LUT,
              VspModule.CLU,
              VspModule.HST,
              VspModule.SHP);
      case SHP ->
          new Successors(
              VspError.SHP_CONNECT,
              VspModule.SRU,
              VspModule.UDS,
              VspModule.LUT,
              VspModule.CLU,
              VspModule.HST);
      case BRU -> new Successors(VspError.BRU_CONNECT, VspModule.LUT, VspModule.CLU);
      case HGO, HGT, BRS -> throw new IllegalArgumentException(unit + " is on no path");
    };
  }

  /** Returns the next module of the chain, or null where it ends at a blender or the output. */
  @Nullable VspModule followSource(StructPath source, long connect) {
    return follow(source, FROM_SOURCE, connect);
  }

  @Nullable VspModule follow(VspModule unit, long connect) {
    return follow(StructPath.of(unit), successorsOf(unit), connect);
  }

  private @Nullable VspModule follow(StructPath at, Successors successors, long connect) {
    if (connect == 0) {
      state.toOutput.add(at);
      return null;
    }
    VspModule next =
        VspModule.connectedBy(connect).filter(successors.allowed()::contains).orElse(null);
    if (next == null) {
      List<String> names =
          successors.allowed().stream()
              .filter(unit -> unit != VspModule.BRS)
              .map(unit -> VspModule.formatMask(unit.bit()))
              .toList();
      throw at.refuse(
          successors.error(),
          "connect",
          VspModule.formatMask(connect),
          "it must be 0 (the output), " + StructPath.either(names));
    }
    if (next != VspModule.BRU && next != VspModule.BRS) {
      return next;
    }
    List<StructPath> inputs = next == VspModule.BRU ? state.toBlender : state.toMissingBlender;
    if (inputs.size() == (next == VspModule.BRU ? Hardware.MAX_SOURCES : BRS_INPUTS)) {
      throw at.refuse(
          successors.error(),
          "connect",
          VspModule.formatMask(connect),
          "the " + next + " has no free input");
    }
    inputs.add(at);
    return null;
  }

  void refuseBypass() {
    if (!state.toOutput.isEmpty() && !state.toBlender.isEmpty()) {
      throw state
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
    if (state.toOutput.size() > 1) {
      throw state
          .toOutput
          .get(1)
          .refuse(
              VspError.CONNECT,
              "connect",
              0,
              "only one path may reach the output, and "
                  + state.toOutput.getFirst().path()
                  + " does");
    }
    if (!state.toOutput.isEmpty()) {
      return;
    }
    if (state.toBlender.isEmpty()) {
      throw state
          .toMissingBlender
          .getFirst()
          .refuse(
              VspError.CONNECT,
              "connect",
              "VSP_BRS_USE",
              "no channel has a BRS, so no path reaches the output");
    }
    String why = VspModule.BRU.in(useModule) ? "that loops back" : "use_module lacks VSP_BRU_USE";
    throw state
        .toBlender
        .getLast()
        .refuse(
            VspError.CONNECT, "connect", "VSP_BRU_USE", why + ", so no path reaches the output");
  }
}
