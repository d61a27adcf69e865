/**
 * The kernels' SIMD twins, which give the same bytes as the plain kernels, and the only package
 * that touches the incubating Vector API.
 *
 * <p>These rules keep vectors in registers. They are also why similar loops here are not merged.
 *
 * <ul>
 *   <li>A method never passes a vector to a helper or gets one back, since the compiler's inlining
 *       budget runs out early and a vector that crosses a call is boxed. So each in-place kernel
 *       spells out its own choice between an array and native memory.
 *   <li>A loop never branches on a kernel's settings, since an unseen branch throws the compiled
 *       code away.
 *   <li>Bytes widen in place, as the even and odd halves of 16-bit lanes. That needs no shuffle,
 *       and no second vector shape, which can make the Vector API's shared code box.
 *   <li>The JIT makes a copy of a loop for each kind of memory, but for three tests at most. So a
 *       kernel reads arrays of ints or writes them, and not both.
 *   <li>A loop with many inputs is better as two stages. Large loops box in a long-running JVM.
 *   <li>A shuffle reads one vector. The JIT does not compile a shuffle of two for AArch64, and
 *       builds it from many instructions for AVX2. Only the classes named {@code X86} have them.
 * </ul>
 *
 * <p>Where a loop has {@code even} and {@code odd} vectors, they hold the even and the odd samples,
 * one in each 16-bit lane.
 *
 * <p>A twin is kept only if it is a quarter faster than its plain kernel at some vector width.
 */
package dev.softvsp.engine.vector;
