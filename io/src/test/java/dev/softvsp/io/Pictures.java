package dev.softvsp.io;

import static dev.softvsp.io.Fixtures.bytes;

import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Builds small PNGs, JPEGs and TIFF structures byte by byte. */
final class Pictures {
  private static final int SIDE = 8;

  private Pictures() {}

  static byte[] deflated(byte[] data) throws IOException {
    ByteArrayOutputStream deflated = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(deflated)) {
      out.write(data);
    }
    return deflated.toByteArray();
  }

  static byte[] png(int depth, int type, byte[] row, byte[]... chunks) throws IOException {
    return bytes(
        "\211PNG\r\n\032\n",
        chunk("IHDR", 0, 0, 0, 2, 0, 0, 0, 1, depth, type, 0, 0, 0),
        bytes((Object[]) chunks),
        chunk("IDAT", (Object) deflated(bytes(0, row))),
        chunk("IEND"));
  }

  static byte[] chunk(String type, Object... data) {
    byte[] body = bytes(type, bytes(data));
    CRC32 crc = new CRC32();
    crc.update(body);
    return ByteBuffer.allocate(body.length + 8)
        .putInt(body.length - 4)
        .put(body)
        .putInt((int) crc.getValue())
        .array();
  }

  /** Stores the components as they are, which the JDK's writer does for a bare raster. */
  static byte[] flatJpeg(boolean progressive, int... components) throws IOException {
    WritableRaster raster =
        Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, SIDE, SIDE, components.length, null);
    for (int i = 0; i < SIDE * SIDE; i++) {
      raster.setPixel(i % SIDE, i / SIDE, components);
    }
    Iterator<ImageWriter> writers = ImageIO.getImageWritersByFormatName("JPEG");
    ImageWriter writer = writers.next();
    while (!writer.getClass().getName().startsWith("com.sun.")) {
      writer = writers.next();
    }
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setProgressiveMode(
        progressive ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(raster, null, null), settings);
    }
    return file.toByteArray();
  }

  static byte[] withAdobe(int transform, byte[] jpeg) {
    return withSegment(0xEE, bytes("Adobe", 0, 100, 0, 0, 0, 0, transform), jpeg);
  }

  static byte[] withSegment(int marker, byte[] data, byte[] jpeg) {
    return bytes(
        0xFF,
        0xD8,
        0xFF,
        marker,
        (data.length + 2) >> 8,
        data.length + 2,
        data,
        Arrays.copyOfRange(jpeg, 2, jpeg.length));
  }

  /** Returns a TIFF structure of one directory, from pairs of a tag and its value. */
  static byte[] tiff(ByteOrder order, int... pairs) {
    ByteBuffer out = ByteBuffer.allocate(14 + 6 * pairs.length).order(order);
    out.putShort((short) (order.equals(ByteOrder.BIG_ENDIAN) ? 0x4D4D : 0x4949));
    out.putShort((short) 42).putInt(8).putShort((short) (pairs.length / 2));
    for (int i = 0; i < pairs.length; i += 2) {
      int value = pairs[i + 1];
      out.putShort((short) pairs[i]);
      if (value == (char) value) {
        out.putShort((short) 3).putInt(1).putShort((short) value).putShort((short) 0);
      } else {
        out.putShort((short) 4).putInt(1).putInt(value);
      }
    }
    return out.array();
  }

  /** Returns a TIFF of one row, which follows its directory. */
  static byte[] rowTiff(ByteOrder order, int width, byte[] row, int... morePairs) {
    int[] pairs = {256, width, 257, 1, 273, 14 + 6 * (8 + morePairs.length), 279, row.length};
    return bytes(
        tiff(order, IntStream.concat(IntStream.of(pairs), IntStream.of(morePairs)).toArray()), row);
  }

  /** Returns a grey TIFF of any claimed size, whose samples are the file's own first bytes. */
  static byte[] greyTiff(int width, int height, int... morePairs) {
    int[] pairs = {256, width, 257, height, 258, 8, 259, 1, 262, 1, 273, 0, 279, 1};
    return tiff(
        ByteOrder.BIG_ENDIAN,
        IntStream.concat(IntStream.of(pairs), IntStream.of(morePairs)).toArray());
  }
}
