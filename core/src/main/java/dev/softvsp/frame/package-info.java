/** Describes pictures in memory: pixel formats, layouts, and frames over the caller's buffers. */
package dev.softvsp.frame;
