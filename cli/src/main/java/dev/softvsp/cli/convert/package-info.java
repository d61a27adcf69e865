/** {@code softvsp convert}: flags become a pipeline, and frames run through it. */
package dev.softvsp.cli.convert;
