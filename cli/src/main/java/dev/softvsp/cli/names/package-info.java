/** What flags and messages call formats and colour spaces. */
package dev.softvsp.cli.names;
