/**
 * The peers: other libraries and hand-written loops, set up to draw the same picture as SoftVSP.
 */
@NullMarked
package dev.softvsp.bench.peers;

import org.jspecify.annotations.NullMarked;
