/** Moves frames between memory and files, pipes or {@code BufferedImage}s. */
package dev.softvsp.io;
