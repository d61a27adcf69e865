package dev.softvsp.io;

import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.file.ErrorMessages;
import dev.softvsp.io.file.TextInput;
import dev.softvsp.io.metadata.JsonRecords;
import dev.softvsp.io.metadata.MetadataKey;
import dev.softvsp.io.metadata.MetadataValues;
import dev.softvsp.io.metadata.RecordParser;
import dev.softvsp.io.metadata.TextRecords;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the side file of a raw capture, one record a frame, in constant memory.
 *
 * {@snippet :
 * try (MetadataReader reader = MetadataReader.open(Path.of("dump.json"))) {
 *   for (SensorMetadata record = reader.read(); record != null; record = reader.read()) {
 *     Development development = record.applyTo(Development.NEUTRAL);
 *   }
 * }
 * }
 *
 * <p>The content tells whether it is JSON or {@code Key=value} text. Keys may be nested one level
 * down, and unknown ones are ignored. A value that makes no sense, such as {@code nan}, or a last
 * record that is cut off, is left out with a notice. Each {@link IOException} names the file and
 * the cause. A reader is for one thread.
 */
public final class MetadataReader implements Closeable {
  private static final int SNIFFED_BYTES = 256;

  private final String name;
  private final ByteInput input;
  private final RecordParser records;
  private final Notices notices = new Notices();
  private final Set<MetadataKey> reported = EnumSet.noneOf(MetadataKey.class);
  private long count;
  private boolean hasKnownKey;
  private boolean ended;

  private MetadataReader(String name, ByteInput input) throws IOException {
    this.name = name;
    this.input = input;
    try {
      boolean json = TextInput.peek(input, SNIFFED_BYTES).matches("(?s)\uFEFF?\\s*[\\[{].*");
      Reader text = TextInput.characters(input);
      records = json ? new JsonRecords(text) : new TextRecords(text);
    } catch (IOException e) {
      input.close();
      throw e;
    }
  }

  /** Opens a side file. */
  public static MetadataReader open(Path path) throws IOException {
    try {
      return new MetadataReader(path.toString(), ByteInput.open(path));
    } catch (IOException e) {
      throw ErrorMessages.in(path.toString(), e);
    }
  }

  /** Returns the next frame's record, or null after the last whole one. */
  public @Nullable SensorMetadata read() throws IOException {
    try {
      Map<MetadataKey, List<String>> fields = ended ? null : records.next();
      if (fields != null) {
        count++;
        hasKnownKey |= !fields.isEmpty();
        return parse(fields);
      }
    } catch (EOFException _) {
      notices.accept("record " + (count + 1) + " is cut off, and is left out");
    } catch (IOException e) {
      throw ErrorMessages.in(name, e);
    }
    ended = true;
    return null;
  }

  private SensorMetadata parse(Map<MetadataKey, List<String>> fields) {
    MetadataValues values = MetadataValues.NONE;
    for (Map.Entry<MetadataKey, List<String>> field : fields.entrySet()) {
      try {
        values = values.with(field.getKey(), field.getValue());
      } catch (IllegalArgumentException e) {
        if (reported.add(field.getKey())) {
          notices.accept("record " + count + ": " + e.getMessage() + "; other values are ignored");
        }
      }
    }
    return new SensorMetadata(values);
  }

  /** Returns what a user should be told so far, such as that a record is cut off. */
  public List<String> notices() {
    if (count == 0 || hasKnownKey) {
      return notices.list();
    }
    String unused = "has no known key, such as " + MetadataKey.GAINS + ", and so changes nothing";
    return Stream.concat(Stream.of(unused), notices.list().stream()).toList();
  }

  @Override
  public void close() throws IOException {
    input.close();
  }
}
