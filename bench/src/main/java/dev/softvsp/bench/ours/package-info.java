/** SoftVSP's side of a comparison. */
@NullMarked
package dev.softvsp.bench.ours;

import org.jspecify.annotations.NullMarked;
