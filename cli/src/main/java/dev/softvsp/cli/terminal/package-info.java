/** Talking to the user: streams, messages and progress. */
package dev.softvsp.cli.terminal;
