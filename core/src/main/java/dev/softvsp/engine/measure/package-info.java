/** Turns histogram probes into count requests, and the totals into histograms. */
package dev.softvsp.engine.measure;
