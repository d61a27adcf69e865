package dev.softvsp.rcar.jobfile;

import dev.softvsp.rcar.ctype.CType;
import dev.softvsp.rcar.ctype.Member;
import dev.softvsp.rcar.ctype.StructType;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultPrettyPrinter;

/**
 * Writes structs as JSON. Members that are zero are left out, and addresses become buffer names.
 */
public final class StructWriter {
  private final JsonGenerator json;
  private final List<JobBuffer> buffers;

  private StructWriter(JsonGenerator json, List<JobBuffer> buffers) {
    this.json = json;
    this.buffers = buffers;
  }

  /**
   * Returns a whole job file, indented. Each of {@code members} is a struct or a list of structs.
   */
  public static String document(String id, List<JobBuffer> buffers, Map<String, Object> members) {
    ObjectWriteContext indented =
        new ObjectWriteContext.Base() {
          @Override
          public PrettyPrinter getPrettyPrinter() {
            return new DefaultPrettyPrinter();
          }
        };
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(indented, text)) {
      StructWriter writer = new StructWriter(json, buffers);
      json.writeStartObject().writeStringProperty("id", id).writeObjectPropertyStart("buffers");
      buffers.forEach(writer::buffer);
      json.writeEndObject();
      members.forEach(
          (name, value) -> {
            json.writeName(name);
            writer.value(value, CType.STRUCT);
          });
      json.writeEndObject();
    }
    return text + "\n";
  }

  private void buffer(JobBuffer buffer) {
    json.writeObjectPropertyStart(buffer.name()).writeNumberProperty("size", buffer.size());
    if (buffer.file() != null) {
      json.writeStringProperty("file", buffer.file().toString());
    }
    if (buffer.save() != null) {
      json.writeStringProperty("save", buffer.save().toString());
    }
    json.writeEndObject();
  }

  private void struct(Record struct) {
    json.writeStartObject();
    for (Member member : StructType.of(struct.getClass()).members()) {
      Object value = member.get(struct);
      if (!isZero(value)) {
        json.writeName(member.name());
        value(value, member.type());
      }
    }
    json.writeEndObject();
  }

  private void value(@Nullable Object value, CType type) {
    switch (value) {
      case Record struct -> struct(struct);
      case Number number -> number(number.longValue(), type);
      case List<?> elements -> {
        int length = elements.size();
        while (isZero(elements.get(length - 1))) {
          length--;
        }
        json.writeStartArray();
        elements.subList(0, length).forEach(element -> value(element, type));
        json.writeEndArray();
      }
      case null, default -> json.writeNull();
    }
  }

  private void number(long number, CType type) {
    for (JobBuffer buffer : type.isAddress() ? buffers : List.<JobBuffer>of()) {
      long offset = number - buffer.address();
      if (offset >= 0 && offset < buffer.size()) {
        json.writeString(offset == 0 ? buffer.name() : buffer.name() + "+" + offset);
        return;
      }
    }
    json.writeNumber(Long.toUnsignedString(number));
  }

  private static boolean isZero(@Nullable Object value) {
    return switch (value) {
      case null -> true;
      case Number number -> number.longValue() == 0;
      case List<?> elements -> elements.stream().allMatch(StructWriter::isZero);
      default -> false;
    };
  }
}
