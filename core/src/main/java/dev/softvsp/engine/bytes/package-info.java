/**
 * Operations on lines that know nothing of pictures: interleaving, bit moves, look-ups. Also the
 * arithmetic that all plain kernels share.
 *
 * <p>These rules let the JIT of JDK 25 auto-vectorise a plain kernel's loops.
 *
 * <ul>
 *   <li>Load ints or longs with {@code Swar}, and store to an array from {@code Staging}. A loop
 *       that loads single bytes into ints stays scalar.
 *   <li>If a sample needs a whole int, pass over the row four times, once for each <em>phase</em>.
 *       Phase {@code p} takes samples {@code 4 * i + p}, and {@code Swar.append} puts the results
 *       back in order.
 *   <li>Keep a body to about thirty operations, with no branch and no {@code floatToRawIntBits}.
 *   <li>Leave strided or gathered moves to a bare loop of their own.
 *   <li>Give each loop a private method, with no branch around it there and no interface before it.
 *       The JIT may compile a path that is new or rare with no profile, and it then stays slow.
 * </ul>
 *
 * <p>Many kernels' {@code run} methods look alike. Do not merge them: a shared one would have one
 * profile for all kernels, and the JIT would inline cold code into it.
 */
package dev.softvsp.engine.bytes;
