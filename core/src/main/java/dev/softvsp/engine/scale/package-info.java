/** Resamples lines: the scaler (the VSP's UDS), and the filters that chroma shares with it. */
package dev.softvsp.engine.scale;
