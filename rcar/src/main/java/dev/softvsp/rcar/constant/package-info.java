/** The constants and result codes of the VSP Manager, under their C names. */
package dev.softvsp.rcar.constant;
