/** The {@code softvsp} command: its entry point, its list of commands, and its exit status. */
package dev.softvsp.cli;
