/**
 * The implementation of {@link dev.softvsp.rcar.Server}. {@link Service} gives each connection a
 * {@link Session}, which reads the messages that {@link MessageKind} lists. The client side is the
 * C code in {@code src/main/c}.
 */
package dev.softvsp.rcar.server;
