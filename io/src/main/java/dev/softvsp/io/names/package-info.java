/** What each family of software calls the pixel formats, and how it pads their rows. */
package dev.softvsp.io.names;
