package dev.softvsp.engine.scale;

import dev.softvsp.engine.bytes.Rounding;
import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.RowPointer;
import dev.softvsp.engine.graph.Staging;
import java.util.Arrays;

/**
 * A horizontal filter, rearranged so that the JIT can vectorise it.
 *
 * <p>The outputs are cut into periods of {@code phases.length}, each of which advances by about
 * {@code inPeriod} inputs. The inputs are de-interleaved into series, which each hold one sample of
 * every period. One tap of one phase then reads one series from start to end, with no gather. Any
 * ratio works: where it drifts from that of the periods, outputs get further taps of weight 0. Sums
 * are added in the order of the taps, so the rearrangement changes no bit.
 */
final class Polyphase {
  /** The taps that one loop adds. */
  private static final int SWEEP = 3;

  // Costs, in units of one tap of one output: starting a loop, copying a sample, and the extra for
  // copying a sample when the input period is not a multiple of four.
  private static final int LOOP_COST = 200;
  private static final int COPY_COST = 2;
  private static final int SCATTERED_COPY_COST = 5;

  /** If at most this many periods differ from a phase's usual weights, they are computed singly. */
  private static final int MOST_UNSTEADY = 8;

  /** The set of float rows in {@link Staging} that holds the series. */
  private static final int SERIES = 1;

  /**
   * The taps of one phase of the outputs.
   *
   * @param firstInput what the first tap of the first period reads
   * @param weights for each tap, that of each period
   * @param steadyFrom the first of a run of periods whose weights are the same
   * @param steadyTo the period after that run
   */
  private record Phase(int firstInput, float[][] weights, int steadyFrom, int steadyTo) {}

  private final int inputs;
  private final int outputs;
  private final int inPeriod;
  private final int periods;
  private final Phase[] phases;

  /** The input with which the first series starts. Each other starts one further on. */
  private final int firstInput;

  private final int seriesCount;

  Polyphase(Taps taps, int inputs) {
    this.inputs = inputs;
    outputs = taps.outputs();
    phases = new Phase[cheapestPeriod(taps)];
    periods = Math.ceilDiv(outputs, phases.length);
    inPeriod = (int) Math.max(1, Math.round(phases.length * taps.step()));
    int least = Integer.MAX_VALUE;
    int end = Integer.MIN_VALUE;
    for (int p = 0; p < phases.length; p++) {
      phases[p] = tabulate(taps, p);
      least = Math.min(least, phases[p].firstInput);
      end = Math.max(end, phases[p].firstInput + phases[p].weights.length);
    }
    firstInput = least;
    seriesCount = end - least;
  }

  private static int cheapestPeriod(Taps taps) {
    // Outputs that lie beyond an end of the row stop advancing.
    int last = taps.outputs() - 1;
    double stalled = Math.abs(last * taps.step() - (taps.first()[last] - taps.first()[0]));
    int best = taps.outputs();
    double lowestCost = (double) taps.count() * best * (1 + LOOP_COST);
    // Outputs are stored four at a time.
    for (int period = Integer.BYTES; period < taps.outputs(); period++) {
      double advance = period * taps.step();
      int laterPeriods = last / period;
      long whole = Math.max(1, Math.round(advance));
      double drift = stalled + laterPeriods * Math.abs(advance - whole);
      double cost = (taps.count() + drift) * (period + COPY_COST) * (1 + laterPeriods + LOOP_COST);
      cost += whole % 4 == 0 ? 0 : (double) SCATTERED_COPY_COST * whole * laterPeriods;
      if (cost < lowestCost) {
        lowestCost = cost;
        best = period;
      }
    }
    return best;
  }

  private Phase tabulate(Taps taps, int phase) {
    int lowest = Integer.MAX_VALUE;
    int highest = Integer.MIN_VALUE;
    for (int period = 0, x = phase; x < outputs; period++, x += phases.length) {
      for (int tap = 0; tap < taps.count(); tap++) {
        if (taps.weights()[x * taps.count() + tap] != 0) {
          lowest = Math.min(lowest, taps.first()[x] + tap - period * inPeriod);
          highest = Math.max(highest, taps.first()[x] + tap - period * inPeriod);
        }
      }
    }
    float[][] weights = new float[Math.ceilDiv(highest - lowest + 1, SWEEP) * SWEEP][periods];
    for (int period = 0, x = phase; x < outputs; period++, x += phases.length) {
      for (int tap = 0; tap < taps.count(); tap++) {
        float weight = taps.weights()[x * taps.count() + tap];
        if (weight != 0) {
          weights[taps.first()[x] + tap - period * inPeriod - lowest][period] = weight;
        }
      }
    }
    return new Phase(lowest, weights, steadyEnd(weights, -1) + 1, steadyEnd(weights, 1));
  }

  /** The first period, going one way from the middle, whose weights differ from the middle's. */
  private int steadyEnd(float[][] weights, int direction) {
    int period = periods / 2;
    for (; period >= 0 && period < periods; period += direction) {
      for (float[] tap : weights) {
        if (tap[period] != tap[periods / 2]) {
          return period;
        }
      }
    }
    return period;
  }

  /** The length of each row that {@link #filter} gives. */
  int periods() {
    return periods;
  }

  int phaseCount() {
    return phases.length;
  }

  /**
   * Filters a row, and returns its outputs by phase and period.
   *
   * @param quarters holds input {@code 4 * i + k} at index {@code i} of row {@code k}
   * @param set the set of float rows in which to put the outputs
   */
  float[][] filter(float[][] quarters, Staging staging, int set) {
    int length = periods + (seriesCount - 1) / inPeriod;
    float[][] series = staging.floats(SERIES, seriesCount, length);
    for (int s = 0; s < seriesCount; s++) {
      if (s < inPeriod) {
        deinterleave(quarters, firstInput + s, series[s], length);
      } else {
        // A loop vectorises only if its arrays share an index, so a later start needs a copy.
        System.arraycopy(series[s % inPeriod], s / inPeriod, series[s], 0, periods);
      }
    }
    float[][] sums = staging.floats(set, phases.length, periods);
    for (int p = 0; p < phases.length; p++) {
      filter(series, phases[p], sums[p]);
    }
    return sums;
  }

  private void filter(float[][] series, Phase phase, float[] sums) {
    int first = phase.firstInput - firstInput;
    // The JIT unrolls a loop for its usual length, so the few periods at the ends get their own.
    boolean isSteady = periods - (phase.steadyTo - phase.steadyFrom) <= MOST_UNSTEADY;
    Arrays.fill(sums, 0, periods, 0);
    for (int tap = 0; tap < phase.weights.length; tap += SWEEP) {
      if (isSteady) {
        addSteadyTaps(series, first + tap, phase, tap, sums);
      } else {
        addTaps(series, first + tap, phase.weights, tap, sums);
      }
    }
    for (int period = 0; isSteady && period < phase.steadyFrom; period++) {
      sums[period] = sumAt(series, first, phase.weights, period);
    }
    for (int period = phase.steadyTo; isSteady && period < periods; period++) {
      sums[period] = sumAt(series, first, phase.weights, period);
    }
  }

  private static float sumAt(float[][] series, int first, float[][] weights, int period) {
    float sum = 0;
    for (int tap = 0; tap < weights.length; tap++) {
      sum += series[first + tap][period] * weights[tap][period];
    }
    return sum;
  }

  /**
   * Copies one series out of the row. Entries beyond the row's ends stay stale, which is safe: they
   * are finite, and only weights of 0 reach them.
   */
  private void deinterleave(float[][] quarters, int start, float[] series, int length) {
    int first = Math.max(0, Math.ceilDiv(-start, inPeriod));
    int end = Math.min(length, Math.ceilDiv(inputs - start, inPeriod));
    if (inPeriod % 4 == 0) {
      copyStrided(quarters[start & 3], (start + first * inPeriod) >> 2, series, first, end);
      return;
    }

    for (int period = first; period < Math.min(end, first + 4); period++) {
      int input = start + period * inPeriod;
      copyEveryFourth(quarters[input & 3], input >> 2, series, period, end);
    }
  }

  private void copyStrided(float[] quarter, int from, float[] series, int first, int end) {
    for (int period = first, at = from; period < end; period++, at += inPeriod / 4) {
      series[period] = quarter[at];
    }
  }

  private void copyEveryFourth(float[] quarter, int from, float[] series, int first, int end) {
    for (int period = first, at = from; period < end; period += 4, at += inPeriod) {
      series[period] = quarter[at];
    }
  }

  private void addTaps(float[][] series, int s, float[][] weights, int tap, float[] sums) {
    float[] first = series[s];
    float[] second = series[s + 1];
    float[] third = series[s + 2];
    float[] ofFirst = weights[tap];
    float[] ofSecond = weights[tap + 1];
    float[] ofThird = weights[tap + 2];
    for (int i = 0; i < periods; i++) {
      sums[i] = sums[i] + first[i] * ofFirst[i] + second[i] * ofSecond[i] + third[i] * ofThird[i];
    }
  }

  /** As {@link #addTaps}, with the steady weights, which stay in registers. */
  private void addSteadyTaps(float[][] series, int s, Phase phase, int tap, float[] sums) {
    float[] first = series[s];
    float[] second = series[s + 1];
    float[] third = series[s + 2];
    float ofFirst = phase.weights[tap][phase.steadyFrom];
    float ofSecond = phase.weights[tap + 1][phase.steadyFrom];
    float ofThird = phase.weights[tap + 2][phase.steadyFrom];
    for (int i = 0; i < periods; i++) {
      sums[i] = sums[i] + first[i] * ofFirst + second[i] * ofSecond + third[i] * ofThird;
    }
  }

  /**
   * Rounds what {@link #filter} gave to bytes, and puts them in order in a row. It may overwrite
   * three bytes past the end.
   */
  void store(float[][] sums, Staging staging, RowPointer row) {
    int[] fours = staging.ints(0, periods);
    // The last four may run into the next period, so they go first and are then overwritten.
    for (int first = (phases.length - 1) & -Integer.BYTES; first >= 0; first -= Integer.BYTES) {
      for (int p = first; p < first + Integer.BYTES; p++) {
        appendLevels(sums[Math.min(p, phases.length - 1)], fours);
      }
      scatter(
          fours, Math.ceilDiv(outputs - first, phases.length), row.array(), (int) row.at() + first);
    }
  }

  private void appendLevels(float[] sums, int[] fours) {
    for (int i = 0; i < periods; i++) {
      fours[i] = Swar.append(fours[i], Rounding.nearest(sums[i], 255));
    }
  }

  private void scatter(int[] fours, int count, byte[] memory, int out) {
    int step = phases.length;
    for (int i = 0, at = out; i < count; i++, at += step) {
      Swar.set(memory, at, fours[i]);
    }
  }
}
