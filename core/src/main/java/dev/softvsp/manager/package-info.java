/**
 * Shares the engine among many clients, by the rules of Renesas's VSP Manager; start at {@link
 * dev.softvsp.manager.Manager}.
 */
package dev.softvsp.manager;
