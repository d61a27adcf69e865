/** The manager's service to other processes, behind {@link dev.softvsp.rcar.Server}. */
package dev.softvsp.rcar.server;
