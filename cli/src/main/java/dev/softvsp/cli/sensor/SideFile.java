package dev.softvsp.cli.sensor;

import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.io.MetadataReader;
import dev.softvsp.io.SensorMetadata;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/** Keeps a metadata file's records in step with the frames. The last record serves for the rest. */
final class SideFile implements Closeable {
  private final Path path;
  private final MetadataReader file;
  private final Terminal terminal;
  private SensorMetadata latest = SensorMetadata.EMPTY;
  private long records;
  private boolean ended;

  SideFile(Path path, Terminal terminal) throws IOException {
    this.path = path;
    this.terminal = terminal;
    file = MetadataReader.open(path);
  }

  /** Returns the record of a frame, counted from 0. Frames come in order. */
  SensorMetadata recordOf(long frame) throws IOException {
    readUpTo(frame + 1);
    if (records == 0) {
      throw new IOException(path + ": has no complete record");
    }
    if (records <= frame) {
      terminal.note(
          path
              + ": has "
              + records
              + " record(s), fewer than the frames; the last serves for the rest");
    }
    return latest;
  }

  /** Warns of records beyond the last frame. */
  void finish(long frames) throws IOException {
    readUpTo(Long.MAX_VALUE);
    if (records > frames) {
      terminal.note(
          path
              + ": has "
              + records
              + " records for "
              + frames
              + " frame(s); check --in-size and --in-format");
    }
  }

  private void readUpTo(long count) throws IOException {
    while (!ended && records < count) {
      SensorMetadata next = file.read();
      ended = next == null;
      if (next != null) {
        latest = next;
        records++;
      }
    }
  }

  @Override
  public void close() throws IOException {
    file.notices().forEach(notice -> terminal.note(path + ": " + notice));
    file.close();
  }
}
