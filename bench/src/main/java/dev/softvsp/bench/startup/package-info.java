/** Measures how soon a fresh JVM reaches full speed. */
@NullMarked
package dev.softvsp.bench.startup;

import org.jspecify.annotations.NullMarked;
