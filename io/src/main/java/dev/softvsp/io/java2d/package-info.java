/** The bridge between frames and {@code BufferedImage}s. */
package dev.softvsp.io.java2d;
