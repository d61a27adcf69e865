/** The notation in which the format table says where each channel's bits lie. */
package dev.softvsp.frame.packing;
