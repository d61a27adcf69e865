package dev.softvsp.rcar.server;

import dev.softvsp.frame.Frame;
import dev.softvsp.rcar.ctype.CType;
import dev.softvsp.rcar.ctype.Member;
import dev.softvsp.rcar.ctype.StructType;
import dev.softvsp.rcar.jobfile.JobBuffer;
import dev.softvsp.rcar.jobfile.StructWriter;
import dev.softvsp.rcar.memory.AddressSpace;
import dev.softvsp.rcar.memory.Region;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The files of one job: its job file and buffers before it runs, and its results after. */
final class Recording {
  /** A buffer's name in the recording, by the member that points to the struct with its address. */
  private static final Map<String, String> BUFFER_NAMES =
      Map.of(
          "src_par", "src",
          "dst_par", "out",
          "out_buf", "out",
          "cur_buf", "cur",
          "prev_buf", "prev",
          "next_buf", "next",
          "fdp_init", "mask");

  private static final Set<String> OUTPUT_BUFFERS = Set.of("out", "mask", "hgo", "hgt");
  private static final long CHUNK_BYTES = 1 << 20;

  private final Path folder;
  private final String name;
  private final Recorder.@Nullable PngWriter pictures;
  private final Consumer<String> log;
  private final Map<Region, String> names = new LinkedHashMap<>();
  private final Set<Region> written = new HashSet<>();
  private final List<Path> unfinished = new ArrayList<>();

  Recording(Path folder, String name, Recorder.@Nullable PngWriter pictures, Consumer<String> log) {
    this.folder = folder;
    this.name = name;
    this.pictures = pictures;
    this.log = log;
  }

  /**
   * Writes the job file and every buffer that the job points into. If that fails, no file is left.
   */
  void begin(Map<String, Object> members, JobMemory memory) throws IOException {
    Map<String, Object> job = new TreeMap<>(members);
    job.forEach((key, value) -> findBuffers(key, value, memory));
    Path file = folder.resolve(name + ".json");
    unfinished.add(file);
    try {
      List<JobBuffer> buffers = new ArrayList<>();
      for (Region region : names.keySet()) {
        write(region, "before");
        buffers.add(
            new JobBuffer(
                Objects.requireNonNull(names.get(region)),
                region.address(),
                region.bytes().byteSize(),
                file(region, "before"),
                written.contains(region) ? file(region, "replay") : null));
      }
      buffers.addAll(memory.reserved());
      Files.writeString(file, StructWriter.document(name, buffers, job));
      unfinished.clear();
    } finally {
      discardUnfinished();
    }
  }

  /** Writes the buffers that the job has written, and its picture. A failure is logged. */
  void finish(@Nullable Frame output) {
    try {
      for (Region region : written) {
        write(region, "after");
      }
      unfinished.clear();
      if (output != null && pictures != null) {
        Path picture = folder.resolve(name + ".png");
        unfinished.add(picture);
        pictures.write(output, picture);
        unfinished.clear();
      }
    } catch (IOException | RuntimeException e) {
      log.accept(folder.resolve(name) + ": the output was not recorded: " + FailureText.cause(e));
      discardUnfinished();
    }
  }

  private void discardUnfinished() {
    for (Path file : unfinished) {
      try {
        Files.deleteIfExists(file);
      } catch (IOException e) {
        log.accept(file + " is unfinished and cannot be removed: " + FailureText.cause(e));
      }
    }
  }

  private void findBuffers(String parent, @Nullable Object value, AddressSpace memory) {
    if (value instanceof List<?> elements) {
      elements.forEach(element -> findBuffers(parent, element, memory));
    } else if (value instanceof Record struct) {
      for (Member member : StructType.of(struct.getClass()).members()) {
        for (Object element : member.elements(struct)) {
          if (member.type() == CType.HARD_ADDRESS && element instanceof Long address) {
            add(BUFFER_NAMES.getOrDefault(parent, parent), memory.hardware(address));
          } else {
            findBuffers(member.name(), element, memory);
          }
        }
      }
    }
  }

  private void add(String role, @Nullable Region region) {
    if (region == null) {
      return;
    }
    String unique = role;
    for (int i = 2; names.containsValue(unique); i++) {
      unique = role + i;
    }
    names.putIfAbsent(region, unique);
    if (OUTPUT_BUFFERS.contains(role)) {
      written.add(region);
    }
  }

  private Path file(Region region, String when) {
    return Path.of(name + "." + names.get(region) + "." + when + ".bin");
  }

  private void write(Region region, String when) throws IOException {
    Path file = folder.resolve(file(region, when));
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      unfinished.add(file);
      MemorySegment rest = region.bytes();
      while (rest.byteSize() > 0) {
        ByteBuffer chunk = rest.asSlice(0, Math.min(rest.byteSize(), CHUNK_BYTES)).asByteBuffer();
        rest = rest.asSlice(channel.write(chunk));
      }
    }
  }
}
