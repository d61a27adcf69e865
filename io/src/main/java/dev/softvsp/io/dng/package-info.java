/** Adobe's Digital Negative, written uncompressed. */
package dev.softvsp.io.dng;
