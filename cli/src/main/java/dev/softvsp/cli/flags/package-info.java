/** The syntax of flags' values, and advice on a misspelt word. */
package dev.softvsp.cli.flags;
