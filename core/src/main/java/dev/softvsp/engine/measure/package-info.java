/** Turns probes into tallies of lines, and their counts into histograms. */
package dev.softvsp.engine.measure;
