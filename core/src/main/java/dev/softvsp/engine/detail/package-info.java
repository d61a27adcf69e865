/** Filters that look at a pixel's neighbours: the VSP's SHP and SRU. */
package dev.softvsp.engine.detail;
