/**
 * What every operation is lowered to: an immutable graph of stages that turn rows of bytes into
 * rows of bytes. Start at {@code Line} and {@code Stage}.
 *
 * <p>The whole engine uses these terms.
 *
 * <ul>
 *   <li>A <em>stage</em> is a node of the graph, and a <em>line</em> is an edge: a plane of bytes
 *       that a stage produces a row at a time.
 *   <li>A <em>kernel</em> computes one row of a stage. The <em>plain</em> kernel is ordinary Java.
 *       Its <em>twin</em>, if it has one, gives the same bytes with the Vector API's SIMD.
 *   <li>A <em>sink</em> is a line that is written to a frame or counted for a histogram. A stage
 *       that no sink depends on is never run.
 *   <li>A <em>line buffer</em> holds a row between stages. <em>Slack</em> is the padding around it.
 *   <li>A kernel works <em>in place</em> if it reads or writes a frame's memory with no copy
 *       through a line buffer.
 * </ul>
 */
package dev.softvsp.engine.graph;
