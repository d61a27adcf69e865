package dev.softvsp.rcar.constant;

import java.lang.reflect.Field;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Looks up the constants of the C headers by name, and their names by value. */
public final class Constants {
  private static final Map<String, Long> VALUES = collect();

  private Constants() {}

  /** Returns every constant by its C name. */
  public static Map<String, Long> all() {
    return VALUES;
  }

  /** Returns the shortest name that has this prefix and value, or else the value in hexadecimal. */
  public static String name(String prefix, long value) {
    return VALUES.entrySet().stream()
        .filter(entry -> entry.getValue() == value && entry.getKey().startsWith(prefix))
        .map(Map.Entry::getKey)
        .min(Comparator.comparingInt(String::length).thenComparing(name -> name))
        .orElse("0x" + Long.toHexString(value));
  }

  private static Map<String, Long> collect() {
    Map<String, Long> values = new LinkedHashMap<>();
    for (Class<?> family : List.of(Vsp.class, VspFormats.class, Fdp.class, Vspm.class)) {
      for (Field field : family.getFields()) {
        try {
          values.put(field.getName(), field.getLong(null));
        } catch (IllegalAccessException e) {
          throw new LinkageError(field.getName(), e);
        }
      }
    }
    return Collections.unmodifiableMap(values);
  }
}
