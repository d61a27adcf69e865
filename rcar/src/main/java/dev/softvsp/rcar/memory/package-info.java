/** The memory that a job may touch, and the refusal of any access outside it. */
package dev.softvsp.rcar.memory;
