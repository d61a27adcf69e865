/**
 * Checks a job as the manager and the kernel drivers do. The rules are applied in the drivers'
 * order, because the first broken one decides the result code. Start at {@link VspCheck} or {@link
 * FdpCheck}.
 */
package dev.softvsp.rcar.check;
