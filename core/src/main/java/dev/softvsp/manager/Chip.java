package dev.softvsp.manager;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses a set of channels: an R-Car chip's, or one that suits this machine. Later releases may
 * add constants.
 */
public enum Chip {
  /**
   * For each processor of this machine, a video processor (VSP) channel and a de-interlacer (FDP)
   * channel with every unit.
   */
  HOST,
  /** R-Car H3: two channels for images, two for blending, and two de-interlacers. */
  H3,
  /** R-Car M3: a channel for images, one for blending, and one de-interlacer. */
  M3,
  /** R-Car M3-N, whose channels are the M3's. */
  M3N,
  /** R-Car E3, whose channels are the M3's. */
  E3;

  private static final Abilities EVERYTHING =
      new Abilities(Integer.MAX_VALUE, Integer.MAX_VALUE, EnumSet.allOf(Unit.class));
  private static final Abilities IMAGE =
      new Abilities(1, 1, EnumSet.complementOf(EnumSet.of(Unit.BLEND, Unit.DEINTERLACE)));
  private static final Abilities BLENDING = new Abilities(5, 2, Set.of(Unit.BLEND));
  private static final Abilities GRADING =
      new Abilities(5, 2, Set.of(Unit.BLEND, Unit.CURVES, Unit.CUBE, Unit.HISTOGRAM));
  private static final Abilities FIELDS = new Abilities(3, 0, Set.of(Unit.DEINTERLACE));

  /** Returns the VSP channels and then the FDP channels, each in order of number. */
  public List<Channel> channels() {
    return switch (this) {
      case HOST -> Stream.of(Engine.values()).flatMap(Chip::onePerProcessor).toList();
      case H3 ->
          List.of(
              new Channel(Engine.VSP, 0, "VSPI0", IMAGE),
              new Channel(Engine.VSP, 1, "VSPI1", IMAGE),
              new Channel(Engine.VSP, 3, "VSPBD", BLENDING),
              new Channel(Engine.VSP, 4, "VSPBC", GRADING),
              new Channel(Engine.FDP, 0, "FDP0", FIELDS),
              new Channel(Engine.FDP, 1, "FDP1", FIELDS));
      case M3, M3N, E3 ->
          List.of(
              new Channel(Engine.VSP, 0, "VSPI0", IMAGE),
              new Channel(Engine.VSP, 3, "VSPB", GRADING),
              new Channel(Engine.FDP, 0, "FDP0", FIELDS));
    };
  }

  private static Stream<Channel> onePerProcessor(Engine engine) {
    return IntStream.range(0, Runtime.getRuntime().availableProcessors())
        .mapToObj(number -> new Channel(engine, number, engine.name() + number, EVERYTHING));
  }
}
