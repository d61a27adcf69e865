package dev.softvsp.rcar.jobfile;

import dev.softvsp.rcar.struct.VspStart;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One document of a job file, with every name replaced by its number or address. It has either
 * {@code vsp} or {@code fdp}.
 */
public record JobDocument(
    @Nullable String id, List<JobBuffer> buffers, @Nullable VspStart vsp, @Nullable FdpJob fdp) {}
