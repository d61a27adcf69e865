/** Looks pixels up in tables: palettes (the CLUT), curves (the LUT) and cubes (the CLU). */
package dev.softvsp.engine.table;
