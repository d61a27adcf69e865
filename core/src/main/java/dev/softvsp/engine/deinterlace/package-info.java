/**
 * Finds the rows that a field lacks (the FDP), and the cadence of film.
 *
 * <p>Each decision is a {@link dev.softvsp.engine.deinterlace.Share} between a safe estimate and a
 * bolder one, weighted as independent errors would be. The constants were fitted by least squares
 * to woven video and pans.
 */
package dev.softvsp.engine.deinterlace;
