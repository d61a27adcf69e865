/** Talking to the user: streams, messages, progress, and the syntax of values. */
package dev.softvsp.cli.terminal;
