/** The checks of the manager and the VSP driver, in their order. */
package dev.softvsp.rcar.check;
