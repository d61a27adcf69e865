/** {@code softvsp histogram}: histograms come from frames or saved buffers, and go to sinks. */
package dev.softvsp.cli.histogram;
