/** Runs a graph: line buffers, bands, threads, and the move from scalar to vector kernels. */
package dev.softvsp.engine.run;
