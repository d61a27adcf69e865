package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Code;
import dev.softvsp.rcar.constant.Constants;
import dev.softvsp.rcar.constant.Unit;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A struct's path in a job, and the kinds of rule that its members keep. */
record Place(String path) {
  static final Place JOB = new Place("vsp");
  static final Place DESTINATION = JOB.in("dst_par");
  static final int MAX_SIZE = 8190;

  static Place source(int index) {
    return JOB.in("src_par[" + index + "]");
  }

  static Place of(Unit unit) {
    return new Place(unit.path());
  }

  static String hex(long value) {
    return value == 0 ? "0" : "0x" + Long.toHexString(value);
  }

  Place in(String member) {
    return new Place(path + "." + member);
  }

  Refusal refuse(Code code, String member, Object value, String rule) {
    return new Refusal(code, path + "." + member, value, rule);
  }

  String warning(String member, Object value, String why) {
    return path + "." + member + " is " + value + "; " + why;
  }

  void require(boolean holds, Code code, String member, Object value, String rule) {
    if (!holds) {
      throw refuse(code, member, value, rule);
    }
  }

  /** Returns the struct that this place points to, which must be there. */
  <T> T present(Code code, @Nullable T struct, String rule) {
    if (struct == null) {
      throw new Refusal(code, path, "NULL", rule);
    }
    return struct;
  }

  void address(Code code, String member, long value) {
    require(value != 0, code, member, 0, "an address is needed");
  }

  void aligned(Code code, String member, long value, String rule) {
    if (value % 256 != 0) {
      throw refuse(code, member, hex(value), rule);
    }
  }

  void range(Code code, String member, int value, int least, int most) {
    if (value < least || value > most) {
      throw refuse(code, member, value, "it must be " + least + " to " + most);
    }
  }

  void size(Code code, String member, int value) {
    range(code, member, value, 1, MAX_SIZE);
  }

  void oneOf(Code code, String member, int value, String... constants) {
    for (String constant : constants) {
      if (valueOf(constant) == value) {
        return;
      }
    }
    List<String> choices = Stream.of(constants).map(Place::spell).toList();
    throw refuse(code, member, value, "it must be " + either(choices));
  }

  /** Requires one of the consecutive constants from the first to the last. */
  void between(Code code, String member, int value, String first, String last) {
    if (value < valueOf(first) || value > valueOf(last)) {
      throw refuse(code, member, value, "it must be " + spell(first) + " to " + spell(last));
    }
  }

  void rasterOperation(Code code, String member, int value) {
    between(code, member, value, "VSP_IROP_NOP", "VSP_IROP_SET");
  }

  static String either(List<String> choices) {
    return String.join(", ", choices.subList(0, choices.size() - 1)) + " or " + choices.getLast();
  }

  private static String spell(String constant) {
    return constant + " (" + valueOf(constant) + ")";
  }

  private static long valueOf(String constant) {
    return Objects.requireNonNull(Constants.all().get(constant), constant);
  }
}
