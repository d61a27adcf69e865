package dev.softvsp.rcar.jobfile;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a job file's {@code buffers}: a named block of memory.
 *
 * @param address where it starts, both for the hardware and for the caller
 * @param size the stated size, or else the file's; 0 for a file that is not there
 * @param file what to load at its start, resolved against the job file's folder
 * @param save where to write it after the run, relative to the working directory
 */
public record JobBuffer(
    String name, long address, long size, @Nullable Path file, @Nullable Path save) {}
