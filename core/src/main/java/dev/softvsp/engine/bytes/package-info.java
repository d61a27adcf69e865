/** Operations on lines that know nothing of pictures: interleaving, bit moves, look-ups. */
package dev.softvsp.engine.bytes;
