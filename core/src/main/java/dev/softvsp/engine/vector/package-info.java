/**
 * The kernels' vector twins, and the only package that touches the incubating Vector API.
 *
 * <p>Three rules keep vectors in registers. A method never passes a vector to a helper or gets one
 * back, since the compiler's inlining budget runs out early and a vector that crosses a call is
 * boxed. A loop never branches on a kernel's settings, since an unseen branch throws the compiled
 * code away. And bytes widen in place, as the even and odd halves of 16-bit lanes, which needs no
 * shuffle on any processor.
 */
package dev.softvsp.engine.vector;
