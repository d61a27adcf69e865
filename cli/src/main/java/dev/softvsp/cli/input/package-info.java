/** The flags and frames of any command that reads a file. */
package dev.softvsp.cli.input;
