package dev.softvsp.engine.pack;

import dev.softvsp.engine.bytes.Interleaving;
import dev.softvsp.engine.bytes.Swar;
import dev.softvsp.engine.graph.InPlaceKernel;
import dev.softvsp.engine.graph.KernelRows;
import dev.softvsp.engine.graph.Line;
import dev.softvsp.engine.picture.Picture;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns channels of four-byte pixels into normalised floats in the machine's byte order,
 * interleaved. Reading whole pixels lets the JIT vectorise the loop, and saves splitting them into
 * planes.
 */
public record ToFloats(int width, List<Normalization> channels) implements InPlaceKernel {
  /** Takes the byte at a bit of the pixel to {@code byte * scale + offset}. */
  record Normalization(int shift, float scale, float offset) {}

  /** Gives each plane of a layout as floats: {@code (sample / 255 - mean) / deviation}. */
  public static List<Line> planes(
      Picture picture, FrameLayout layout, double[] means, double[] deviations) {
    PixelFormat format = layout.format();
    Line pixels =
        format == PixelFormat.GREY
            ? Interleaving.merge(
                Collections.nCopies(Integer.BYTES, Packer.pack(picture, layout).getFirst()))
            : Packer.pack(picture, layout.withFormat(PixelFormat.BGRX)).getFirst();
    boolean redFirst = format == PixelFormat.RGB || format == PixelFormat.RGB_PLANAR;
    List<Normalization> channels =
        IntStream.range(0, means.length)
            .mapToObj(
                c ->
                    new Normalization(
                        Byte.SIZE * (redFirst ? 2 - c : c),
                        (float) (1 / (255 * deviations[c])),
                        (float) (-means[c] / deviations[c])))
            .toList();
    return format.planeCount() == 1
        ? List.of(apply(pixels, channels))
        : channels.stream().map(channel -> apply(pixels, List.of(channel))).toList();
  }

  private static Line apply(Line pixels, List<Normalization> channels) {
    int width = pixels.width() / Integer.BYTES;
    return Line.computed(
        new ToFloats(width, channels), Float.BYTES * width * channels.size(), List.of(pixels));
  }

  @Override
  public void run(KernelRows rows, int y) {
    int count = width * channels.size();
    float[] out = rows.staging().floatRow(count);
    if (channels.size() == 1) {
      convert(rows.input(), rows.in()[0], channels.getFirst(), out);
    } else {
      float[] plane = rows.staging().floats(0, 1, width)[0];
      for (int c = 0; c < channels.size(); c++) {
        convert(rows.input(), rows.in()[0], channels.get(c), plane);
        interleave(plane, c, out);
      }
    }
    rows.staging().copyFloats(count, rows.target(0));
  }

  private void convert(byte[] memory, int in, Normalization channel, float[] out) {
    int shift = channel.shift;
    float scale = channel.scale;
    float offset = channel.offset;
    for (int x = 0; x < width; x++) {
      out[x] = ((Swar.get(memory, in + 4 * x) >>> shift) & 0xFF) * scale + offset;
    }
  }

  private void interleave(float[] plane, int channel, float[] out) {
    int step = channels.size();
    for (int x = 0; x < width; x++) {
      out[step * x + channel] = plane[x];
    }
  }
}
