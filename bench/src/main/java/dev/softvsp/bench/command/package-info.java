/** Times the whole {@code softvsp} command beside other commands, and measures its memory. */
@NullMarked
package dev.softvsp.bench.command;

import org.jspecify.annotations.NullMarked;
