/**
 * Moves frames between memory and files, pipes or {@code BufferedImage}s, and reads colour tables
 * and a camera's side files.
 *
 * <p>A reader's {@code read()} returns null at the end. {@code notices()} lists what a user should
 * be told, without the file's name. An {@code IOException} has the file's name and then the cause.
 */
package dev.softvsp.io;
