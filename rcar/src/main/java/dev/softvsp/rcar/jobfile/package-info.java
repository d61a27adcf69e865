/** The JSON spelling of a job: its reader and its writer. */
package dev.softvsp.rcar.jobfile;
