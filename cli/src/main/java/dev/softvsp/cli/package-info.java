/**
 * The {@code softvsp} command: its entry point, its list of commands, and its exit status. Frames
 * pass from {@code input} and {@code sensor} through {@code pipeline} to {@code output}, as a
 * command's package directs. All of them rest on {@code names}, {@code flags} and {@code terminal}.
 */
package dev.softvsp.cli;
