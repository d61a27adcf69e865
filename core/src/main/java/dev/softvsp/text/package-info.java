/** Help with messages, for SoftVSP's own modules. */
package dev.softvsp.text;
