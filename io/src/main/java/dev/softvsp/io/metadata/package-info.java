/** The side files of Raspberry Pi's capture programs, in JSON and in text. */
package dev.softvsp.io.metadata;
