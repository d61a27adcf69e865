/** Embedded ICC colour profiles, and conversion through them to sRGB. */
package dev.softvsp.io.icc;
