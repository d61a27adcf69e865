/**
 * The {@code bench/run} command. {@code harness}, {@code pictures}, {@code ours} and {@code peers}
 * are shared parts; each other sub-package is one kind of measurement.
 */
@NullMarked
package dev.softvsp.bench;

import org.jspecify.annotations.NullMarked;
