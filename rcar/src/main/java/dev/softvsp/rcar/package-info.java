/**
 * Checks and runs R-Car jobs. Start at {@link dev.softvsp.rcar.JobFile} for job files, or at {@link
 * dev.softvsp.rcar.Server} for C programs.
 */
package dev.softvsp.rcar;
