package dev.softvsp.rcar.jobfile;

import dev.softvsp.rcar.ctype.StructType;
import dev.softvsp.rcar.struct.FdpInit;
import dev.softvsp.rcar.struct.FdpStart;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A sequence for one FDP handle.
 *
 * @param entries by their paths, in order
 */
public record FdpJob(@Nullable FdpInit init, Map<String, FdpStart> entries) {
  static FdpJob read(Object fdp, @Nullable Object init, StructReader reader) {
    StructType<FdpStart> type = StructType.of(FdpStart.class);
    Map<String, FdpStart> entries = new LinkedHashMap<>();
    if (fdp instanceof List<?> sequence) {
      for (Object entry : sequence) {
        String path = "fdp[" + entries.size() + "]";
        entries.put(path, reader.read(path, entry, type));
      }
    } else {
      entries.put("fdp", reader.read("fdp", fdp, type));
    }
    if (entries.isEmpty()) {
      throw new MalformedJob("fdp is an empty array; a sequence needs an entry");
    }
    return new FdpJob(
        init == null ? null : reader.read("fdp_init", init, StructType.of(FdpInit.class)),
        Collections.unmodifiableMap(entries));
  }
}
