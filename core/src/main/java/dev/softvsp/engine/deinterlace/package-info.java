/**
 * Finds the rows that a field lacks (the FDP), and the cadence of film. The filters' constants were
 * fitted by least squares to woven video and pans, then rounded to what byte lanes do cheaply.
 */
package dev.softvsp.engine.deinterlace;
