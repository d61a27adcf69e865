/** Checks and runs R-Car job files. Start at {@link dev.softvsp.rcar.JobFile}. */
package dev.softvsp.rcar;
