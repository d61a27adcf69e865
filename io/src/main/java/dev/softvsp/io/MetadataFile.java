package dev.softvsp.io;

import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.file.Faults;
import dev.softvsp.io.file.TextInput;
import dev.softvsp.io.metadata.JsonRecords;
import dev.softvsp.io.metadata.Key;
import dev.softvsp.io.metadata.Records;
import dev.softvsp.io.metadata.TextRecords;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Reads the side file of a raw capture, one record a frame, in constant memory.
 *
 * {@snippet :
 * try (MetadataFile file = MetadataFile.open(Path.of("dump.json"), System.err::println)) {
 *   Development development = file.next().orElse(SensorMetadata.EMPTY).applyTo(Development.NEUTRAL);
 * }
 * }
 *
 * <p>The content tells whether it is JSON or {@code Key=value} text. Unknown keys are ignored. A
 * value that makes no sense, or a last record that is cut off, is left out with a notice. Each
 * {@link IOException} names the file and the cause. A reader is for one thread.
 */
public final class MetadataFile implements Closeable {
  private static final int SNIFFED_BYTES = 256;

  private final String name;
  private final ByteInput input;
  private final Records records;
  private final Consumer<String> notices;
  private final Set<Key> reported = EnumSet.noneOf(Key.class);
  private long count;
  private boolean ended;

  private MetadataFile(String name, ByteInput input, Consumer<String> notices) throws IOException {
    this.name = name;
    this.input = input;
    this.notices = notices;
    try {
      boolean json = TextInput.peek(input, SNIFFED_BYTES).matches("(?s)\uFEFF?\\s*[\\[{].*");
      Reader text = TextInput.characters(input);
      records = json ? new JsonRecords(text) : new TextRecords(text);
    } catch (IOException e) {
      input.close();
      throw e;
    }
  }

  /**
   * Opens a side file.
   *
   * @param notices takes what a user should be told; each starts with the file's name
   */
  public static MetadataFile open(Path path, Consumer<String> notices) throws IOException {
    try {
      return new MetadataFile(path.toString(), ByteInput.open(path), notices);
    } catch (IOException e) {
      throw Faults.in(path.toString(), e);
    }
  }

  /** Returns the next frame's record, or nothing after the last whole one. */
  public Optional<SensorMetadata> next() throws IOException {
    try {
      Map<Key, List<String>> fields = ended ? null : records.next();
      if (fields != null) {
        count++;
        return Optional.of(parse(fields));
      }
    } catch (EOFException _) {
      notices.accept(name + ": record " + (count + 1) + " is cut off, and is left out");
    } catch (IOException e) {
      throw Faults.in(name, e);
    }
    ended = true;
    return Optional.empty();
  }

  private SensorMetadata parse(Map<Key, List<String>> fields) {
    SensorMetadata metadata = SensorMetadata.EMPTY;
    for (Map.Entry<Key, List<String>> field : fields.entrySet()) {
      try {
        metadata = metadata.with(field.getKey(), field.getValue());
      } catch (IllegalArgumentException e) {
        if (reported.add(field.getKey())) {
          notices.accept(
              name + ": record " + count + ": " + e.getMessage() + "; other values are ignored");
        }
      }
    }
    return metadata;
  }

  @Override
  public void close() throws IOException {
    input.close();
  }
}
