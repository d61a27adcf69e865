package dev.softvsp.io.dng;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.exif.EXIF;
import com.twelvemonkeys.imageio.metadata.tiff.Rational;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFEntry;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.Mosaic;
import dev.softvsp.frame.RawCoding;
import dev.softvsp.io.metadata.MetadataKey;
import dev.softvsp.io.metadata.MetadataValues;
import dev.softvsp.io.stream.SensorSamples;
import dev.softvsp.ops.Development;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Lists the tags that describe one raw frame. */
final class DngTags {
  private static final int CFA_REPEAT_PATTERN_DIM = 33421;
  private static final int CFA_PATTERN = 33422;
  private static final int DNG_VERSION = 50706;
  private static final int DNG_BACKWARD_VERSION = 50707;
  private static final int UNIQUE_CAMERA_MODEL = 50708;
  private static final int BLACK_LEVEL_REPEAT_DIM = 50713;
  private static final int BLACK_LEVEL = 50714;
  private static final int WHITE_LEVEL = 50717;
  private static final int COLOR_MATRIX_1 = 50721;
  private static final int AS_SHOT_NEUTRAL = 50728;
  private static final int CALIBRATION_ILLUMINANT_1 = 50778;

  private static final int PHOTOMETRIC_CFA = 32803;
  private static final int PHOTOMETRIC_LINEAR_RAW = 34892;
  private static final int UNCOMPRESSED = 1;
  private static final int D65 = 21;
  private static final long MILLION = 1_000_000;

  // TIFF values must start at even offsets. These have odd lengths, plus a terminating zero.
  private static final String MAKE = "SoftVSP";
  private static final String MODEL = "Raw sensor dump";

  private final List<Entry> tags = new ArrayList<>();
  private final MetadataValues metadata;
  private final Development development;
  private final Consumer<String> notices;

  DngTags(FrameLayout layout, MetadataValues metadata, Consumer<String> notices) {
    this.metadata = metadata;
    this.notices = notices;
    development = metadata.applyTo(Development.NEUTRAL.withBlackLevel(SensorSamples.USUAL_BLACK));
    Mosaic mosaic = layout.format().mosaic().orElseThrow();
    addIdentity();
    addShape(layout, mosaic);
    addLevels(mosaic, layout.format().coding().orElseThrow());
    if (mosaic != Mosaic.MONO) {
      addColor(mosaic);
    }
  }

  /** Returns the main directory, given where the rest of the file lies. */
  List<Entry> main(long exifOffset, long samplesOffset) {
    List<Entry> all = new ArrayList<>(tags);
    all.add(new TIFFEntry(TIFF.TAG_EXIF_IFD, TIFF.TYPE_LONG, exifOffset));
    all.add(new TIFFEntry(TIFF.TAG_STRIP_OFFSETS, TIFF.TYPE_LONG, samplesOffset));
    return all;
  }

  List<Entry> exif() {
    List<Entry> exif = new ArrayList<>();
    byte[] version = "0230".getBytes(StandardCharsets.US_ASCII);
    exif.add(new TIFFEntry(EXIF.TAG_EXIF_VERSION, TIFF.TYPE_UNDEFINED, version));
    metadata
        .one(MetadataKey.EXPOSURE_TIME, time -> Math.round(time.doubleValue()))
        .map(microseconds -> new Rational(microseconds, MILLION))
        .ifPresent(
            time -> exif.add(new TIFFEntry(EXIF.TAG_EXPOSURE_TIME, TIFF.TYPE_RATIONAL, time)));
    metadata
        .one(MetadataKey.ANALOGUE_GAIN, BigDecimal::doubleValue)
        .map(gain -> Math.clamp(Math.round(100 * gain), 1, 65535))
        .ifPresent(
            iso -> exif.add(new TIFFEntry(EXIF.TAG_ISO_SPEED_RATINGS, TIFF.TYPE_SHORT, iso)));
    return exif;
  }

  private void addIdentity() {
    add(DNG_VERSION, TIFF.TYPE_BYTE, new byte[] {1, 4, 0, 0});
    add(DNG_BACKWARD_VERSION, TIFF.TYPE_BYTE, new byte[] {1, 1, 0, 0});
    add(TIFF.TAG_MAKE, TIFF.TYPE_ASCII, MAKE);
    add(TIFF.TAG_MODEL, TIFF.TYPE_ASCII, MODEL);
    add(UNIQUE_CAMERA_MODEL, TIFF.TYPE_ASCII, MAKE + " " + MODEL);
    add(TIFF.TAG_SOFTWARE, TIFF.TYPE_ASCII, MAKE);
  }

  private void addShape(FrameLayout layout, Mosaic mosaic) {
    add(TIFF.TAG_SUBFILE_TYPE, TIFF.TYPE_LONG, 0);
    add(TIFF.TAG_IMAGE_WIDTH, TIFF.TYPE_LONG, layout.width());
    add(TIFF.TAG_IMAGE_HEIGHT, TIFF.TYPE_LONG, layout.height());
    add(TIFF.TAG_BITS_PER_SAMPLE, TIFF.TYPE_SHORT, Short.SIZE);
    add(TIFF.TAG_COMPRESSION, TIFF.TYPE_SHORT, UNCOMPRESSED);
    int photometric = mosaic == Mosaic.MONO ? PHOTOMETRIC_LINEAR_RAW : PHOTOMETRIC_CFA;
    add(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, TIFF.TYPE_SHORT, photometric);
    add(TIFF.TAG_ORIENTATION, TIFF.TYPE_SHORT, 1);
    add(TIFF.TAG_SAMPLES_PER_PIXEL, TIFF.TYPE_SHORT, 1);
    add(TIFF.TAG_PLANAR_CONFIGURATION, TIFF.TYPE_SHORT, 1);
    add(TIFF.TAG_ROWS_PER_STRIP, TIFF.TYPE_LONG, layout.height());
    add(TIFF.TAG_STRIP_BYTE_COUNTS, TIFF.TYPE_LONG, DngEncoder.sampleBytes(layout));
  }

  private void addLevels(Mosaic mosaic, RawCoding coding) {
    if (!metadata.has(MetadataKey.BLACK_LEVELS)) {
      notices.accept(
          "the black level is not known; the DNG has "
              + SensorSamples.USUAL_BLACK
              + " of 65536, which suits most Pi cameras");
    }
    int side = mosaic == Mosaic.MONO ? 1 : 2;
    Rational[] levels =
        IntStream.range(0, side * side)
            .map(site -> development.blackLevels().get(site ^ redSite(mosaic)))
            .mapToObj(level -> new Rational(level, 1L << (Short.SIZE - coding.bits())))
            .toArray(Rational[]::new);
    add(BLACK_LEVEL_REPEAT_DIM, TIFF.TYPE_SHORT, new int[] {side, side});
    add(BLACK_LEVEL, TIFF.TYPE_RATIONAL, levels);
    add(WHITE_LEVEL, TIFF.TYPE_LONG, SensorSamples.white(coding));
  }

  /**
   * Returns red's position in the 2x2 Bayer cell. Every order is RGGB mirrored, so any position XOR
   * this one is its index in R, Gr, Gb, B.
   */
  private static int redSite(Mosaic mosaic) {
    return mosaic == Mosaic.MONO ? 0 : mosaic.name().indexOf('R');
  }

  private void addColor(Mosaic mosaic) {
    byte[] pattern = new byte[4];
    for (int site = 0; site < pattern.length; site++) {
      pattern[site] = (byte) "RGB".indexOf(mosaic.name().charAt(site));
    }
    add(CFA_REPEAT_PATTERN_DIM, TIFF.TYPE_SHORT, new int[] {2, 2});
    add(CFA_PATTERN, TIFF.TYPE_BYTE, pattern);
    add(CALIBRATION_ILLUMINANT_1, TIFF.TYPE_SHORT, D65);
    add(COLOR_MATRIX_1, TIFF.TYPE_SRATIONAL, rationals(colorMatrix()));
    add(
        AS_SHOT_NEUTRAL,
        TIFF.TYPE_RATIONAL,
        rationals(1 / development.redGain(), 1, 1 / development.blueGain()));
  }

  private double[] colorMatrix() {
    if (!metadata.has(MetadataKey.GAINS) || !metadata.has(MetadataKey.MATRIX)) {
      String matrix = metadata.has(MetadataKey.MATRIX) ? "" : " or colour matrix";
      String missing = metadata.has(MetadataKey.GAINS) ? "colour matrix" : "white balance" + matrix;
      notices.accept("no " + missing + " is known, so the DNG's colour is a guess");
    }
    double red = development.redGain();
    double blue = development.blueGain();
    return ColorMatrix.of(development.matrix(), red, blue)
        .orElseGet(
            () -> {
              notices.accept("the colour matrix has no inverse, so the DNG's colour is a guess");
              return ColorMatrix.of(Development.NEUTRAL.matrix(), red, blue)
                  .or(() -> ColorMatrix.of(Development.NEUTRAL.matrix(), 1, 1))
                  .orElseThrow();
            });
  }

  private static Rational[] rationals(double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> new Rational(Math.round(value * MILLION), MILLION))
        .toArray(Rational[]::new);
  }

  private void add(int tag, short type, Object value) {
    tags.add(new TIFFEntry(tag, type, value));
  }
}
