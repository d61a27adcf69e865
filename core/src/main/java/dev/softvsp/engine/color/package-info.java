/** Converts between RGB and YCbCr, and between straight and premultiplied alpha. */
package dev.softvsp.engine.color;
