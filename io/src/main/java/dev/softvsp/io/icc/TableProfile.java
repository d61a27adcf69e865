package dev.softvsp.io.icc;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;

/** A profile of look-up tables, which the JDK's colour management applies. */
final class TableProfile implements IccProfile {
  private static final int WHITE = 0xFFFF;

  private final ColorConvertOp conversion;
  private final int channels;

  TableProfile(byte[] bytes) {
    ICC_Profile profile = ICC_Profile.getInstance(bytes);
    int type = profile.getColorSpaceType();
    if (type != ColorSpace.TYPE_RGB && type != ColorSpace.TYPE_GRAY) {
      throw new IllegalArgumentException("a profile of colour space " + type);
    }
    channels = profile.getNumComponents();
    ICC_Profile srgb = ICC_Profile.getInstance(ColorSpace.CS_sRGB);
    conversion = new ColorConvertOp(new ICC_Profile[] {profile, srgb}, null);
    // A damaged profile only throws on first use, so use it now.
    toSrgb(new double[1], 1, true);
  }

  @Override
  public boolean isGrey() {
    return channels == 1;
  }

  @Override
  public void toSrgb(double[] row, int bands, boolean grey) {
    int width = row.length / bands;
    WritableRaster from = row(width, channels);
    for (int x = 0; x < width; x++) {
      for (int c = 0; c < channels; c++) {
        from.setSample(x, 0, c, (int) Math.round(row[x * bands + (grey ? 0 : c)] * WHITE));
      }
    }
    Raster to = conversion.filter(from, row(width, 3));
    for (int x = 0; x < width; x++) {
      for (int c = 0; c < (grey ? 1 : 3); c++) {
        row[x * bands + c] = to.getSampleDouble(x, 0, grey ? 1 : c) / WHITE;
      }
    }
  }

  private static WritableRaster row(int width, int channels) {
    return Raster.createInterleavedRaster(DataBuffer.TYPE_USHORT, width, 1, channels, null);
  }
}
