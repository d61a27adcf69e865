/** The raw block of the Raspberry Pi's older camera software, alone or after a JPEG. */
package dev.softvsp.io.brcm;
