/** What a camera's samples mean: a Raspberry Pi's modes, side files and the flags that develop. */
package dev.softvsp.cli.sensor;
