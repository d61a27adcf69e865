package dev.softvsp.rcar.ctype;

import java.lang.reflect.Method;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One member of a C struct.
 *
 * @param count the length of an array, or 0 for a single value
 * @param javaType the class of the value, or of an array's elements
 * @param offset bytes from the start of the struct
 */
public record Member(
    String name, CType type, int count, Class<?> javaType, int offset, Method accessor) {
  /** Returns the struct that a {@code POINTER} or {@code STRUCT} member refers to. */
  public StructType<?> struct() {
    return StructType.of(javaType.asSubclass(Record.class));
  }

  /** Returns a number boxed as the record holds it. */
  public Object box(long number) {
    if (javaType == int.class || javaType == Integer.class) {
      return (int) number;
    }
    return number;
  }

  /** Returns this member of a struct: a number, a record, a list of either, or null. */
  public @Nullable Object get(Record struct) {
    try {
      return accessor.invoke(struct);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  /** Returns this member of a struct as a list, which has one element unless it is an array. */
  public List<? extends @Nullable Object> elements(Record struct) {
    Object value = get(struct);
    return value instanceof List<?> list ? list : Collections.singletonList(value);
  }

  /** Returns the size of the value, or of one element of an array. */
  public int elementSize() {
    return type == CType.STRUCT ? struct().size() : type.bytes();
  }

  int alignment() {
    return type == CType.STRUCT ? struct().alignment() : type.bytes();
  }

  Member withOffset(int position) {
    return new Member(name, type, count, javaType, position, accessor);
  }
}
