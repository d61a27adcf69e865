package dev.softvsp.io.metadata;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses a side file into one record for each frame. */
public interface RecordParser {
  /**
   * Returns the unparsed values of each known key in the next record, or null at the end.
   *
   * @throws java.io.EOFException if the file ends inside the record
   */
  @Nullable Map<MetadataKey, List<String>> next() throws IOException;
}
