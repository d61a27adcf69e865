/**
 * Decodes, encodes and develops a sensor's samples. Between stages they are little-endian 16-bit
 * words with a full scale of 65536, whatever their depth.
 */
package dev.softvsp.engine.raw;
