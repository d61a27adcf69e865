/** What the commands that build a pipeline share: their flags, and the pipeline's start. */
package dev.softvsp.cli.engine;
