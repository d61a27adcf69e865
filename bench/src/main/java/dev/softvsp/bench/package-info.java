/** Times pipelines beside other libraries. {@code Cases} is the table; the rest measures it. */
@NullMarked
package dev.softvsp.bench;

import org.jspecify.annotations.NullMarked;
