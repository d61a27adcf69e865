/** Netpbm's PBM, PGM, PPM and PAM. */
package dev.softvsp.io.pnm;
