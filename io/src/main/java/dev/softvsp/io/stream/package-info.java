/** What every container shares: the decoder and encoder interfaces, limits, and sample depth. */
package dev.softvsp.io.stream;
