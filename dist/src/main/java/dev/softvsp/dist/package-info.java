/** Makes the generated parts of the archive. */
@NullMarked
package dev.softvsp.dist;

import org.jspecify.annotations.NullMarked;
