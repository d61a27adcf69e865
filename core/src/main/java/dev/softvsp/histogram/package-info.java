/** Asks for histograms (the VSP's HGO and HGT), holds them, and reads and writes their buffers. */
package dev.softvsp.histogram;
