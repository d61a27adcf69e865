package dev.softvsp.io.image;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import dev.softvsp.io.icc.IccProfile;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The tags of one page of a TIFF. */
record TiffTags(Directory directory) {
  private static final int PALETTE = 3;
  private static final int YCBCR = 6;

  /** Returns a tag's whole numbers; none if it is absent or holds something else. */
  long[] numbers(int tag) {
    Entry entry = directory.getEntryById(tag);
    Object value = entry == null ? null : entry.getValue();
    return switch (value) {
      case Number number -> new long[] {number.longValue()};
      case long[] longs -> longs;
      case int[] ints -> Arrays.stream(ints).asLongStream().toArray();
      case short[] shorts -> IntStream.range(0, shorts.length).mapToLong(i -> shorts[i]).toArray();
      case null, default -> new long[0];
    };
  }

  long number(int tag, long otherwise) {
    long[] numbers = numbers(tag);
    return numbers.length == 0 ? otherwise : numbers[0];
  }

  /** Returns whether a tag has the same value for every channel. */
  boolean isUniform(int tag) {
    long[] numbers = numbers(tag);
    return Arrays.stream(numbers).allMatch(number -> number == numbers[0]);
  }

  /**
   * Returns the profile of a grey, RGB, palette or YCbCr page. ImageIO applies a CMYK one itself.
   */
  @Nullable IccProfile profile(Consumer<String> notices) {
    Entry entry = directory.getEntryById(TIFF.TAG_ICC_PROFILE);
    long photometric = number(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 0);
    if (entry == null || (photometric > PALETTE && photometric != YCBCR)) {
      return null;
    }
    return IccProfile.of(entry.getValue() instanceof byte[] bytes ? bytes : new byte[0], notices);
  }
}
