package dev.softvsp.io.tuning;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Tables of one length, each measured under light of a colour temperature. */
public record TemperatureTables(List<Measured> tables) {
  static final double MAX_KELVIN = 100_000;

  /** One table and its temperature. */
  public record Measured(double kelvin, double[] values) {}

  /** Reads an array of objects that each have a {@code ct} and a table under a name. */
  static TemperatureTables read(TuningValue array, String name, double least, double most)
      throws IOException {
    List<Measured> tables = new ArrayList<>();
    for (TuningValue entry : array.elements()) {
      tables.add(
          new Measured(
              entry.get("ct").number(1, MAX_KELVIN), entry.get(name).numbers(least, most)));
    }
    return checked(array, tables);
  }

  static TemperatureTables checked(TuningValue source, List<Measured> tables) throws IOException {
    for (int i = 1; i < tables.size(); i++) {
      if (tables.get(i).kelvin < tables.get(i - 1).kelvin
          || tables.get(i).values.length != tables.getFirst().values.length) {
        throw source.mustBe("tables of one size, in rising order of temperature");
      }
    }
    return new TemperatureTables(List.copyOf(tables));
  }

  public boolean isEmpty() {
    return tables.isEmpty();
  }

  int length() {
    return tables.getFirst().values.length;
  }

  /** Interpolates between the two nearest tables; beyond the first or the last, takes that one. */
  public double[] at(double kelvin) {
    Measured below = tables.getFirst();
    for (Measured above : tables) {
      if (above.kelvin > kelvin) {
        return below.kelvin >= kelvin ? below.values.clone() : between(below, above, kelvin);
      }
      below = above;
    }
    return below.values.clone();
  }

  private static double[] between(Measured below, Measured above, double kelvin) {
    double share = (kelvin - below.kelvin) / (above.kelvin - below.kelvin);
    double[] values = new double[below.values.length];
    Arrays.setAll(values, i -> below.values[i] + share * (above.values[i] - below.values[i]));
    return values;
  }
}
