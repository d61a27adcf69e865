package dev.softvsp.rcar.ctype;

import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The memory layout of a C struct, derived from its {@link CStruct} record with natural alignment
 * under LP64.
 */
public final class StructType<T extends Record> {
  private static final ClassValue<StructType<?>> TYPES =
      new ClassValue<>() {
        @Override
        protected StructType<?> computeValue(Class<?> type) {
          return new StructType<>(type.asSubclass(Record.class));
        }
      };

  private final Constructor<T> constructor;
  private final String name;
  private final List<Member> members;
  private final int alignment;
  private final int size;

  private StructType(Class<T> type) {
    RecordComponent[] components = type.getRecordComponents();
    List<Member> placed = new ArrayList<>();
    int end = 0;
    for (RecordComponent component : components) {
      Member member = describe(component);
      int offset = roundUp(end, member.alignment());
      placed.add(member.withOffset(offset));
      end = offset + member.elementSize() * Math.max(1, member.count());
    }
    name = Objects.requireNonNull(type.getAnnotation(CStruct.class)).value();
    members = List.copyOf(placed);
    alignment = placed.stream().mapToInt(Member::alignment).max().orElse(1);
    size = roundUp(end, alignment);
    try {
      constructor =
          type.getConstructor(
              Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
    } catch (NoSuchMethodException e) {
      throw new LinkageError(name, e);
    }
  }

  @SuppressWarnings("unchecked") // Each class maps to its own description.
  public static <T extends Record> StructType<T> of(Class<T> type) {
    return (StructType<T>) TYPES.get(type);
  }

  public String name() {
    return name;
  }

  public List<Member> members() {
    return members;
  }

  public int size() {
    return size;
  }

  int alignment() {
    return alignment;
  }

  /** Builds the record from a value for each member, in the form that {@link Member#get} gives. */
  public T create(Function<Member, @Nullable Object> values) {
    @Nullable Object[] arguments = new Object[members.size()];
    for (int i = 0; i < arguments.length; i++) {
      Object value = values.apply(members.get(i));
      arguments[i] =
          value instanceof List<?> list
              ? Collections.unmodifiableList(new ArrayList<>(list))
              : value;
    }
    try {
      return constructor.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  /** Returns a copy of a struct with other values for the members of these C names. */
  @SuppressWarnings("unchecked") // A record's class is final.
  public static <T extends Record> T with(T struct, Map<String, Object> changes) {
    return of((Class<T>) struct.getClass())
        .create(it -> changes.containsKey(it.name()) ? changes.get(it.name()) : it.get(struct));
  }

  private static Member describe(RecordComponent component) {
    CMember declared = Objects.requireNonNull(component.getAnnotation(CMember.class));
    Class<?> javaType =
        component.getGenericType() instanceof ParameterizedType list
            ? (Class<?>) list.getActualTypeArguments()[0]
            : component.getType();
    String name = component.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
    return new Member(
        name, declared.value(), declared.count(), javaType, 0, component.getAccessor());
  }

  private static int roundUp(int offset, int multiple) {
    return Math.ceilDiv(offset, multiple) * multiple;
  }

  /**
   * Lists every number, apart from addresses, in a struct and in the structs that it points to. Two
   * jobs with equal lists differ only in where their memory lies.
   */
  public static List<Object> settings(Record struct) {
    List<Object> settings = new ArrayList<>();
    addSettings(struct, settings);
    return settings;
  }

  private static void addSettings(Record struct, List<Object> settings) {
    for (Member member : of(struct.getClass()).members) {
      if (member.type().isAddress()) {
        continue;
      }
      for (Object element : member.elements(struct)) {
        if (element instanceof Record inner) {
          addSettings(inner, settings);
        } else {
          // A null pointer leaves a marker, so that the numbers after it keep their meaning.
          settings.add(element == null ? CType.POINTER : element);
        }
      }
    }
  }
}
