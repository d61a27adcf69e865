/** Makes the input frames in each kind of memory, and compares outputs. */
@NullMarked
package dev.softvsp.bench.pictures;

import org.jspecify.annotations.NullMarked;
