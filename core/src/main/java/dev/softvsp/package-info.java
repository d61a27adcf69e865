/** Builds and runs pipelines; start at {@link dev.softvsp.Pipeline}. */
package dev.softvsp;
