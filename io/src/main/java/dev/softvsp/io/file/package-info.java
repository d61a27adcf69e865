/**
 * Bytes in files and pipes: buffered input, output that appears only when whole, numbered names.
 */
package dev.softvsp.io.file;
