/** Runs a graph: line buffers, bands and threads. */
package dev.softvsp.engine.run;
