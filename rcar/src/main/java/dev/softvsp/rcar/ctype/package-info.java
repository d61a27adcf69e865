/** How a record describes a C struct, and the member names and memory layout that follow. */
package dev.softvsp.rcar.ctype;
