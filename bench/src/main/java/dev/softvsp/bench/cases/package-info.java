/**
 * The main speed measurements. {@code Cases} lists the jobs that are timed beside peers, with more
 * threads and on larger frames. Single kernels and raw development are timed here too.
 */
@NullMarked
package dev.softvsp.bench.cases;

import org.jspecify.annotations.NullMarked;
