/**
 * The structs that a C program passes to the VSP Manager, as records whose components keep the C
 * names and order. Reading JSON, writing it and decoding a client's memory all follow from these
 * records.
 */
package dev.softvsp.rcar.struct;
