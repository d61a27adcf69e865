/** The commands that take R-Car job files. */
package dev.softvsp.cli.job;
