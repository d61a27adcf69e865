package dev.softvsp.rcar.jobfile;

import dev.softvsp.rcar.ctype.StructType;
import dev.softvsp.rcar.struct.VspStart;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one document of a job file. */
public final class JobReader {
  private static final List<String> KEYS =
      List.of("id", "buffers", "vsp", "fdp", "fdp_init", "expect");

  private JobReader() {}

  /**
   * Reads a document whose {@code file} paths are relative to this folder.
   *
   * @throws MalformedJob if it is not a job
   */
  public static JobDocument read(String text, Path folder) {
    Map<?, ?> root = Json.object("", Json.parse(text), "a job", KEYS);
    Object fdp = root.get("fdp");
    if (fdp == null && root.get("vsp") == null) {
      throw new MalformedJob("the document has no vsp member and no fdp member");
    }
    if (root.get("vsp") != null && (fdp != null || root.get("fdp_init") != null)) {
      throw new MalformedJob("a document with a vsp member cannot have fdp or fdp_init");
    }
    List<JobBuffer> buffers = BufferReader.read(root.get("buffers"), folder);
    Map<String, Long> addresses = new LinkedHashMap<>();
    buffers.forEach(buffer -> addresses.put(buffer.name(), buffer.address()));
    StructReader reader = new StructReader(addresses);
    String id = id(root.get("id"));
    return fdp == null
        ? new JobDocument(
            id, buffers, reader.read("vsp", root.get("vsp"), StructType.of(VspStart.class)), null)
        : new JobDocument(id, buffers, null, FdpJob.read(fdp, root.get("fdp_init"), reader));
  }

  private static @Nullable String id(@Nullable Object value) {
    return switch (value) {
      case null -> null;
      case String _, BigInteger _ -> value.toString();
      default -> throw MalformedJob.value("id", value, "it must be a string");
    };
  }
}
