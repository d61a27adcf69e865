package dev.softvsp.io;

import dev.softvsp.frame.Mosaic;
import org.jspecify.annotations.Nullable;

/**
 * What a caller says about an input that its content cannot.
 *
 * @param raw how a headerless dump is stored
 * @param mosaic the order of the sensor's samples that a grey image holds
 */
record Interpretation(@Nullable RawLayout raw, @Nullable Mosaic mosaic) {
  static final Interpretation BY_CONTENT = new Interpretation(null, null);
}
