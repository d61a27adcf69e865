/** Asks for histograms of channels and of hue, holds them, and reads and writes their buffers. */
package dev.softvsp.histogram;
