/** Frames end to end, without a header. */
package dev.softvsp.io.raw;
