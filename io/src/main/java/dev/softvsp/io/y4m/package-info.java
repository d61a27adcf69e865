/** YUV4MPEG2 streams. */
package dev.softvsp.io.y4m;
