/** Where results go: the flags that choose a container, and the care taken of other files. */
package dev.softvsp.cli.output;
