package dev.softvsp.io.table;

import dev.softvsp.io.file.ErrorMessages;
import dev.softvsp.io.file.NumberedLines;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Gathers the keywords of both dialects: Adobe's domains and Resolve's input ranges. */
final class CubeHeader {
  static final String CURVE_SIZE = "LUT_1D_SIZE";
  static final String LATTICE_SIZE = "LUT_3D_SIZE";
  private static final String CURVE_RANGE = "LUT_1D_INPUT_RANGE";
  private static final String LATTICE_RANGE = "LUT_3D_INPUT_RANGE";
  private static final String DOMAIN_MIN = "DOMAIN_MIN";
  private static final String DOMAIN_MAX = "DOMAIN_MAX";
  private static final int MAX_CURVE_SIZE = 1 << 20;
  private static final int MAX_LATTICE_SIZE = 256;
  private static final int MAX_UNKNOWN_NOTICES = 8;

  private final NumberedLines text;
  private final Consumer<String> notices;

  /** Each keyword that was met, with its line as a message's prefix. */
  private final Map<String, String> linePrefixes = new HashMap<>();

  private final Map<String, CubeDomain> ranges = new HashMap<>();
  private CubeDomain domain = CubeDomain.UNIT;
  private int curveSize;
  private int latticeSize;
  private int unknown;

  CubeHeader(NumberedLines text, Consumer<String> notices) {
    this.text = text;
    this.notices = notices;
  }

  /** Returns the 1D table's rows, or 0. */
  int curveSize() {
    return curveSize;
  }

  /** Returns the points along a side of the 3D table, or 0. */
  int latticeSize() {
    return latticeSize;
  }

  int rows() {
    return curveSize + latticeSize * latticeSize * latticeSize;
  }

  /** Takes a line that starts with a letter. */
  void read(CubeLine line, boolean afterRows) throws IOException {
    String keyword = line.first().toUpperCase(Locale.ROOT);
    if (keyword.equals("TITLE") || keyword.startsWith("TITLE\"")) {
      return;
    }
    if (afterRows && keyword.endsWith("_SIZE")) {
      throw text.fault("a size must come before the rows");
    }
    switch (keyword) {
      case CURVE_SIZE -> curveSize = line.size(MAX_CURVE_SIZE);
      case LATTICE_SIZE -> latticeSize = line.size(MAX_LATTICE_SIZE);
      case DOMAIN_MIN -> domain = new CubeDomain(line.arguments(3), domain.most());
      case DOMAIN_MAX -> domain = new CubeDomain(domain.least(), line.arguments(3));
      case CURVE_RANGE, LATTICE_RANGE -> ranges.put(keyword, range(keyword, line.arguments(2)));
      default -> {
        ignoreKeyword(line.first());
        return;
      }
    }
    if (linePrefixes.put(keyword, text.located("")) != null) {
      throw text.fault(keyword + " appears twice");
    }
  }

  private CubeDomain range(String keyword, List<Double> ends) throws IOException {
    CubeDomain range = CubeDomain.of(ends.getFirst(), ends.getLast());
    if (!range.rises()) {
      throw text.fault(keyword + " must end above its start");
    }
    return range;
  }

  /** Programs add keywords of their own, such as LUT_IN_VIDEO_RANGE. */
  private void ignoreKeyword(String word) throws IOException {
    if (!word.matches("\\w+") || !word.contains("_")) {
      throw text.fault(
          "expected a keyword or three numbers, but found " + ErrorMessages.quote(word));
    }
    if (unknown++ < MAX_UNKNOWN_NOTICES) {
      notices.accept(text.located("the keyword " + ErrorMessages.quote(word) + " is ignored"));
    }
  }

  /** Checks the keywords against each other, once all are read. */
  void finish() throws IOException {
    String domainPlace = linePrefixes.getOrDefault(DOMAIN_MAX, linePrefixes.get(DOMAIN_MIN));
    if (!domain.rises()) {
      throw new IOException(domainPlace + "DOMAIN_MAX must be above DOMAIN_MIN in each channel");
    }
    noteIfUnused(CURVE_RANGE, curveSize, "1D");
    noteIfUnused(LATTICE_RANGE, latticeSize, "3D");
    if (domainPlace != null && !domain.equals(curveSize > 0 ? curveDomain() : latticeDomain())) {
      notices.accept(domainPlace + "the domain is ignored, as an input range is given too");
    }
  }

  private void noteIfUnused(String range, int size, String table) {
    if (size == 0 && linePrefixes.containsKey(range)) {
      notices.accept(
          linePrefixes.get(range) + range + " is ignored, as there is no " + table + " table");
    }
  }

  CubeDomain curveDomain() {
    return ranges.getOrDefault(CURVE_RANGE, domain);
  }

  /** Adobe's domain is that of the file's input, so it belongs to the first table alone. */
  CubeDomain latticeDomain() {
    return ranges.getOrDefault(LATTICE_RANGE, curveSize > 0 ? CubeDomain.UNIT : domain);
  }
}
