package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.VspModule;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The state that the checks of one VSP job share: what they have found so far of where its pixels
 * go.
 */
final class RouteState {
  /** The sources in order, then the virtual layer if it is used. */
  final List<LayerPlacement> layers = new ArrayList<>();

  /** The picture that leaves each input unit. */
  final List<PictureShape> inputs = new ArrayList<>();

  /** The picture that leaves each module that the checks have reached. */
  final Map<VspModule, PictureShape> visited = new EnumMap<>(VspModule.class);

  /** The structs that connect to the output unit. */
  final List<StructPath> toOutput = new ArrayList<>();

  /** The structs that connect to the BRU. */
  final List<StructPath> toBlender = new ArrayList<>();

  /** The sources that connect to the BRS, which no channel has. */
  final List<StructPath> toMissingBlender = new ArrayList<>();

  /** The columns in each strip that the driver cuts the job into, or 0 if it runs whole. */
  int stripWidth;

  boolean sruBeforeUds;

  /** Whether the BRU's output is connected back to one of its inputs. */
  boolean blenderLoops;

  long visitedMask() {
    return VspModule.mask(visited.keySet().toArray(VspModule[]::new));
  }
}
