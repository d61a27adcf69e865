/**
 * What every operation is lowered to: an immutable graph of stages that turn rows of bytes into
 * rows of bytes. A stage that no sink reaches is never run.
 */
package dev.softvsp.engine.graph;
