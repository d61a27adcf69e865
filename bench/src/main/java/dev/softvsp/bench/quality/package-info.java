/** Measures picture quality, as PSNR: de-interlacing, demosaicking and super-resolution. */
@NullMarked
package dev.softvsp.bench.quality;

import org.jspecify.annotations.NullMarked;
