/** Times contenders fairly with JMH, starts child JVMs, and prints the tables. */
@NullMarked
package dev.softvsp.bench.harness;

import org.jspecify.annotations.NullMarked;
