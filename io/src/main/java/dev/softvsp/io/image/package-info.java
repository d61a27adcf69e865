/** PNG, JPEG and TIFF through ImageIO, and the bridge to {@code BufferedImage}. */
package dev.softvsp.io.image;
