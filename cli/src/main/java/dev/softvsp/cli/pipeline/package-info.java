/** Between input and output: the pipeline's start, and the flags for the whole of it. */
package dev.softvsp.cli.pipeline;
