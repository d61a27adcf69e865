/** Reads the parts of a Raspberry Pi camera's libcamera tuning file that developing needs. */
package dev.softvsp.io.tuning;
