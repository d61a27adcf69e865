package dev.softvsp.rcar;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Tells what {@code vspm_get_status} would give after one entry of an FDP sequence.
 *
 * @param picid the picture id of the last {@code FDP_GO} entry, unsigned
 * @param vcycle the time that entry took on this computer, in cycles of a 500 MHz clock
 * @param sensor 18 sums of absolute luma differences, each nine over a 3 x 3 grid, row by row: the
 *     previous field against the next, then the current field against the previous or the one woven
 *     with it. A sum is 0 if its fields were not read. Real hardware reports other quantities here.
 */
public record FdpStatus(long picid, long vcycle, List<Long> sensor) {
  public FdpStatus {
    sensor = List.copyOf(sensor);
  }

  /** Returns one line, with each member after its name. */
  @Override
  public String toString() {
    return "picid="
        + Long.toUnsignedString(picid)
        + " vcycle="
        + vcycle
        + sensor.stream().map(String::valueOf).collect(Collectors.joining(",", " sensor=", ""));
  }
}
