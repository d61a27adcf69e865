/** The structs that a C program hands to the VSP Manager, each described once. */
package dev.softvsp.rcar.struct;
