/** Colour tables in {@code .cube} files. */
package dev.softvsp.io.table;
