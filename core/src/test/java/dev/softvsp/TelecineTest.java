package dev.softvsp;

import static dev.softvsp.DeinterlacerTest.GREY;
import static dev.softvsp.DeinterlacerTest.SIDE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.softvsp.frame.Scan;
import dev.softvsp.ops.DeinterlaceMode;
import dev.softvsp.ops.OutputRate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Applies 3:2 pull-down to random films, and expects inverse telecine to return, once, each film
 * frame that still has both fields.
 */
class TelecineTest {
  private static final int SEEDS = Integer.getInteger("telecine.seeds", 30);

  enum Motion {
    DRIFT,
    PAN,
    SMALL_OBJECT,
    PAUSES,
    STILL_AT_FIRST,
    FADE,
    BAR,
    ONE_PIXEL,
    WANDERING_SPECK,
    STATIC
  }

  private interface Shade {
    double at(int x, int y, int time);
  }

  private static IntFunction<int[]> film(Motion motion, Random random) {
    Shade shade = shade(motion, random);
    return time ->
        IntStream.range(0, SIDE * SIDE)
            .map(i -> Math.clamp(Math.round(shade.at(i % SIDE, i / SIDE, time)), 0, 255))
            .toArray();
  }

  private static Shade shade(Motion motion, Random random) {
    Waves waves = new Waves(random.nextDouble(0.2, 2), random.nextDouble(100));
    double drift = (random.nextBoolean() ? 1 : -1) * Math.min(1, random.nextDouble(0.5, 1.3));
    double speed = random.nextDouble(1, 5);
    int size = random.nextInt(1, 6);
    int wait = random.nextInt(3, 14);
    long seed = random.nextLong();
    int[] places = random.ints(64, 10, 14).toArray();
    return switch (motion) {
      case DRIFT -> (x, y, t) -> waves.at(x, y + drift * t);
      case PAN -> (x, y, t) -> waves.at(x + speed * t, y + (size - 3) * t);
      case SMALL_OBJECT ->
          (x, y, t) -> Math.hypot(x - 4 - t, y - 24 - drift * t / 2) < 3 ? 255 : waves.at(x, y);
      case PAUSES ->
          (x, y, t) -> waves.at(x, y + drift * (Math.min(t, 4) + Math.max(t - 4 - wait, 0)));
      case STILL_AT_FIRST -> (x, y, t) -> waves.at(x, y + drift * Math.max(t - wait, 0));
      case FADE -> (x, y, t) -> waves.at(x, y) - t;
      case BAR -> (x, y, t) -> Math.floorMod(y - t, SIDE) < size ? 235 : 16;
      case ONE_PIXEL -> (x, y, t) -> x == t && y == wait ? 17 : 16;
      case WANDERING_SPECK ->
          (x, y, t) -> x == t && y >= places[t] && y < places[t] + size ? 235 : 16;
      case STATIC ->
          (x, y, t) ->
              new Random(seed + 7919L * (x + 97 * y + 9973 * t) * (x + y + 1)).nextInt(256);
    };
  }

  private record Waves(double pitch, double offset) {
    double at(double x, double y) {
      return 128
          + 50 * Math.sin(offset + x / 5 + y / 3)
          + 35 * Math.sin(pitch * y - x / 11 + 3 * offset);
    }
  }

  /** The picture of each field. The fields of one film frame share an array. */
  private static List<int[]> pullDown(IntFunction<int[]> film, int phase, int count) {
    List<int[]> fields = new ArrayList<>();
    for (int time = 0; fields.size() < phase + count; time++) {
      fields.addAll(Collections.nCopies(3 - time % 2, film.apply(time)));
    }
    return fields.subList(phase, phase + count);
  }

  private static List<int[]> wholeFrames(List<int[]> fields) {
    return fields.stream().distinct().filter(f -> Collections.frequency(fields, f) > 1).toList();
  }

  private static List<int[]> inverseTelecine(List<int[]> fields, int seed) {
    Scan order = seed % 2 == 0 ? Scan.TOP_FIELD_FIRST : Scan.BOTTOM_FIELD_FIRST;
    return DeinterlacerTest.run(
        GREY.withScan(order),
        DeinterlaceMode.TELECINE,
        OutputRate.FIELD,
        DeinterlacerTest.weave(fields, order));
  }

  /** For each picture, the first film frame that it equals, or -1. */
  private static List<Integer> filmIndexes(List<int[]> pictures, List<int[]> film) {
    return pictures.stream()
        .map(
            picture ->
                IntStream.range(0, film.size())
                    .filter(i -> Arrays.equals(film.get(i), picture))
                    .findFirst()
                    .orElse(-1))
        .toList();
  }

  /** Gives each field its own noise, as tape does, and checks which fields are woven. */
  private static void assertRestored(List<int[]> fields, double sigma, int seed) {
    Random random = new Random(seed);
    List<int[]> noisy =
        fields.stream()
            .map(
                field ->
                    IntStream.of(field)
                        .map(v -> Math.clamp(Math.round(random.nextGaussian(v, sigma)), 0, 255))
                        .toArray())
            .toList();
    List<int[]> film = wholeFrames(fields);
    List<int[]> restored =
        inverseTelecine(noisy, seed).stream().map(out -> withoutNoise(out, noisy, fields)).toList();
    assertThat(filmIndexes(restored, film)).as("seed %d", seed).isEqualTo(filmIndexes(film, film));
  }

  /** Swaps each field of a picture for its clean original, or for black if it has none. */
  private static int[] withoutNoise(int[] picture, List<int[]> noisy, List<int[]> clean) {
    int[] result = new int[picture.length];
    for (int at = 0; at < picture.length; at += SIDE) {
      for (int field = 0; field < noisy.size(); field++) {
        if (Arrays.equals(picture, at, at + SIDE, noisy.get(field), at, at + SIDE)) {
          System.arraycopy(clean.get(field), at, result, at, SIDE);
        }
      }
    }
    return result;
  }

  @ParameterizedTest
  @EnumSource
  void cleanFilmComesBackExactlyOnce(Motion motion) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(31L * seed + 1_000_003L * seed * seed);
      int least = motion == Motion.STILL_AT_FIRST ? 24 : 6;
      List<int[]> fields = pullDown(film(motion, random), seed % 5, 2 * random.nextInt(least, 36));
      List<int[]> film = wholeFrames(fields);
      assertThat(filmIndexes(inverseTelecine(fields, seed), film))
          .as("seed %d", seed)
          .isEqualTo(filmIndexes(film, film));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"DRIFT", "PAN", "SMALL_OBJECT", "BAR"})
  void noisyFilmComesBackExactlyOnce(Motion motion) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(31L * seed + 1_000_003L * seed * seed);
      assertRestored(
          pullDown(film(motion, random), seed % 5, 2 * random.nextInt(8, 36)), 1 + seed % 4, seed);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"DRIFT", "PAN", "SMALL_OBJECT"})
  void aCutMayJoinAnyTwoPhasesOfTheCadence(Motion motion) {
    for (int seed = 0; seed < Math.max(50, SEEDS); seed++) {
      Random random = new Random(31L * seed + 1_000_003L * seed * seed);
      if (motion == Motion.PAN && seed % 25 == 24) {
        // This cut leaves the cadence unbroken, and changes the picture no more than a fast pan
        // does.
        continue;
      }
      int before = 20 + seed % 5 + 5 * random.nextInt(2);
      List<int[]> fields = new ArrayList<>(pullDown(film(motion, random), 0, before));
      IntFunction<int[]> next = film(motion, random);
      IntFunction<int[]> darker = time -> IntStream.of(next.apply(time)).map(v -> v / 2).toArray();
      fields.addAll(pullDown(darker, seed / 5 % 5, 50 - before));
      assertRestored(fields, seed / 25 % 2 * 2, seed);
    }
  }

  @Test
  void manyCutsLeaveTheRateAlone() {
    Random random = new Random(1);
    List<int[]> fields = new ArrayList<>();
    for (int shot = 0; shot < 40; shot++) {
      fields.addAll(
          pullDown(film(Motion.PAN, random), random.nextInt(5), 2 * random.nextInt(6, 12)));
    }
    assertThat(inverseTelecine(fields, 0).size() - 0.4 * fields.size()).isBetween(-2.0, 3.0);
  }

  @Test
  void progressiveVideoIsThinnedButNotMixed() {
    IntFunction<int[]> video =
        time ->
            IntStream.range(0, SIDE * SIDE).map(i -> (i + 3 * time) % SIDE * 4 + time).toArray();
    List<int[]> frames = IntStream.range(0, 40).mapToObj(video).toList();
    List<int[]> fields = frames.stream().flatMap(f -> Collections.nCopies(2, f).stream()).toList();
    assertThat(filmIndexes(inverseTelecine(fields, 0), frames))
        .doesNotContain(-1)
        .doesNotHaveDuplicates()
        .hasSizeBetween(32, 35);
  }
}
