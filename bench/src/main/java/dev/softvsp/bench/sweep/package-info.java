/** Times many everyday calls briefly beside libyuv or Java peers, to find the slow ones. */
@NullMarked
package dev.softvsp.bench.sweep;

import org.jspecify.annotations.NullMarked;
