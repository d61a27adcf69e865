/** {@code softvsp info} and {@code softvsp formats}. */
package dev.softvsp.cli.inspect;
