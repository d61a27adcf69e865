/** The C libraries that speak to the server. Their sources are in {@code src/main/c}. */
package dev.softvsp.rcar.client;
