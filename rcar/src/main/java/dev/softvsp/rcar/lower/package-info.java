/**
 * Lowers an accepted VSP job, in the compiler's sense: translates its structs into one pipeline of
 * the core library. Start at {@link PreparedJob}.
 */
package dev.softvsp.rcar.lower;
