/** Chooses between each plain kernel and its vector twin. Start at {@code KernelSelector}. */
package dev.softvsp.engine.dispatch;
