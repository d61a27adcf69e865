/** The commands that run R-Car C programs against the manager, and the libraries for those. */
package dev.softvsp.cli.manager;
