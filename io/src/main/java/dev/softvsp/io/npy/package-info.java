/** NumPy's arrays, as pictures or a sensor's samples. */
package dev.softvsp.io.npy;
