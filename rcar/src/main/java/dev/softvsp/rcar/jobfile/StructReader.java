package dev.softvsp.rcar.jobfile;

import dev.softvsp.rcar.ctype.CType;
import dev.softvsp.rcar.ctype.Member;
import dev.softvsp.rcar.ctype.StructType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds any struct from parsed JSON. What is missing is zero, as after {@code memset}. */
record StructReader(Map<String, Long> buffers) {
  <T extends Record> T read(String path, @Nullable Object value, StructType<T> type) {
    List<String> names = type.members().stream().map(Member::name).toList();
    Map<?, ?> object = Json.object(path, value, type.name(), names);
    return type.create(
        member ->
            object.containsKey(member.name())
                ? given(path + "." + member.name(), object.get(member.name()), member)
                : missing(member));
  }

  private @Nullable Object missing(Member member) {
    return member.count() == 0 ? zero(member) : array("", List.of(), member);
  }

  private @Nullable Object given(String path, @Nullable Object value, Member member) {
    if (member.count() == 0) {
      return element(path, value, member);
    }
    if (value == null && member.type() == CType.POINTER) {
      return missing(member);
    }
    if (!(value instanceof List<?> elements) || elements.size() > member.count()) {
      throw MalformedJob.value(path, value, "it must be an array of at most " + member.count());
    }
    return array(path, elements, member);
  }

  private List<@Nullable Object> array(String path, List<?> given, Member member) {
    List<@Nullable Object> elements = new ArrayList<>();
    for (int i = 0; i < member.count(); i++) {
      elements.add(
          i < given.size() ? element(path + "[" + i + "]", given.get(i), member) : zero(member));
    }
    return elements;
  }

  private @Nullable Object element(String path, @Nullable Object value, Member member) {
    return switch (member.type()) {
      case POINTER -> value == null ? null : read(path, value, member.struct());
      case STRUCT -> read(path, value, member.struct());
      case HARD_ADDRESS, VIRTUAL_ADDRESS ->
          member.box(NumberParser.address(path, value, member.type(), buffers));
      case U8, U16, U32, U64 -> member.box(NumberParser.number(path, value, member.type()));
    };
  }

  private @Nullable Object zero(Member member) {
    return switch (member.type()) {
      case POINTER -> null;
      case STRUCT -> member.struct().create(this::missing);
      default -> member.box(0);
    };
  }
}
