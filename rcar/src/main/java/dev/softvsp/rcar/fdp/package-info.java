/** Runs FDP entries on a handle. */
package dev.softvsp.rcar.fdp;
