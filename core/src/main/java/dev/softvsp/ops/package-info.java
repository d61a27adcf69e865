/** The immutable settings that a pipeline's operations take. */
package dev.softvsp.ops;
