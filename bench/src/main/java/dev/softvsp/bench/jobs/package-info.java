/** Measures what the R-Car job checks, the manager and the server's socket add to a job. */
@NullMarked
package dev.softvsp.bench.jobs;

import org.jspecify.annotations.NullMarked;
