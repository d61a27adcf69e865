package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Constants;
import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.constant.ResultCode;
import dev.softvsp.rcar.constant.VspModule;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The path of a struct in a job, such as {@code vsp.src_par[0]}, with the checks that its members
 * share. A check that fails throws a {@link Refusal} that names the member by its full path.
 */
record StructPath(String path) {
  static final StructPath JOB = new StructPath("vsp");
  static final StructPath DESTINATION = JOB.in("dst_par");

  static StructPath source(int index) {
    return JOB.in("src_par[" + index + "]");
  }

  static StructPath of(VspModule unit) {
    return new StructPath(unit.path());
  }

  static String hex(long value) {
    return value == 0 ? "0" : "0x" + Long.toHexString(value);
  }

  /** Returns the path of a struct within this one. */
  StructPath in(String member) {
    return new StructPath(path + "." + member);
  }

  Refusal refuse(ResultCode code, String member, Object value, String rule) {
    return new Refusal(code, path + "." + member, value, rule);
  }

  String warning(String member, Object value, String why) {
    return path + "." + member + " is " + value + "; " + why;
  }

  void require(boolean holds, ResultCode code, String member, Object value, String rule) {
    if (!holds) {
      throw refuse(code, member, value, rule);
    }
  }

  /** Returns the struct at this path, or refuses the job if its pointer is null. */
  <T> T present(ResultCode code, @Nullable T struct, String rule) {
    if (struct == null) {
      throw new Refusal(code, path, "NULL", rule);
    }
    return struct;
  }

  /** Requires an address that is not 0. */
  void address(ResultCode code, String member, long value) {
    require(value != 0, code, member, 0, "an address is needed");
  }

  void aligned(ResultCode code, String member, long value, String rule) {
    if (value % Hardware.BUFFER_ALIGNMENT != 0) {
      throw refuse(code, member, hex(value), rule);
    }
  }

  void range(ResultCode code, String member, int value, int min, int max) {
    if (value < min || value > max) {
      throw refuse(code, member, value, "it must be " + min + " to " + max);
    }
  }

  void size(ResultCode code, String member, int value) {
    range(code, member, value, 1, Hardware.MAX_SIZE);
  }

  /** Requires the value of one of the constants with these C names. */
  void oneOf(ResultCode code, String member, int value, String... constants) {
    for (String constant : constants) {
      if (valueOf(constant) == value) {
        return;
      }
    }
    List<String> choices = Stream.of(constants).map(StructPath::nameAndValue).toList();
    throw refuse(code, member, value, "it must be " + either(choices));
  }

  /** Requires one of the consecutive constants from the first to the last. */
  void between(ResultCode code, String member, int value, String first, String last) {
    if (value < valueOf(first) || value > valueOf(last)) {
      throw refuse(
          code, member, value, "it must be " + nameAndValue(first) + " to " + nameAndValue(last));
    }
  }

  void rasterOperation(ResultCode code, String member, int value) {
    between(code, member, value, "VSP_IROP_NOP", "VSP_IROP_SET");
  }

  static String either(List<String> choices) {
    return String.join(", ", choices.subList(0, choices.size() - 1)) + " or " + choices.getLast();
  }

  private static String nameAndValue(String constant) {
    return constant + " (" + valueOf(constant) + ")";
  }

  private static long valueOf(String constant) {
    return Objects.requireNonNull(Constants.all().get(constant), constant);
  }
}
