/** Turns a job that the driver accepts into one pipeline; start at {@link PreparedJob}. */
package dev.softvsp.rcar.lower;
