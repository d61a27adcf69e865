/** Where results go: the flags that choose a container, and the checks that protect input files. */
package dev.softvsp.cli.output;
