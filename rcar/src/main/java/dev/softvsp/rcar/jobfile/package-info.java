/** Reads and writes job files, which give the C structs as JSON. */
package dev.softvsp.rcar.jobfile;
