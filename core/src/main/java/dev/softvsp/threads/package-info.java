/** Background threads, for SoftVSP's own modules. */
package dev.softvsp.threads;
