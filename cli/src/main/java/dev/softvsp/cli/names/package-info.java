/** What each family of software calls the pixel formats. */
package dev.softvsp.cli.names;
