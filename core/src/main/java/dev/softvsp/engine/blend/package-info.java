/** Combines pictures and keys colours: the VSP's BRU, and the mask and key units of its input. */
package dev.softvsp.engine.blend;
