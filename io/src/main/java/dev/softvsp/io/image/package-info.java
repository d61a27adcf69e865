/** PNG, JPEG, TIFF, BMP, GIF and WebP files, through ImageIO. */
package dev.softvsp.io.image;
