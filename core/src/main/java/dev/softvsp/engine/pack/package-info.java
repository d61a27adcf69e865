/** Turns a frame's planes into channels (the VSP's RPF) and channels into planes (its WPF). */
package dev.softvsp.engine.pack;
