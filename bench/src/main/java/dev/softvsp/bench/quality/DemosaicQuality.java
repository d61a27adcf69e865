package dev.softvsp.bench.quality;

import dev.softvsp.Pipeline;
import dev.softvsp.bench.pictures.SourcePicture;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.Development;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * Samples each photograph through a Bayer pattern, without linearising it, demosaics that, and
 * compares all three channels.
 */
@Command(name = "demosaic", description = "Prints the demosaic's PSNR beside two linear ones'.")
public final class DemosaicQuality implements Callable<Integer> {
  /** Left out of the comparison, so that the linear filters need no rule for edges. */
  private static final int BORDER = 2;

  /** The gains of Malvar, He and Cutler (ICASSP 2004); with none, their filter is bilinear. */
  private static final double[] GRADIENT_GAINS = {0.5, 0.625, 0.75};

  @Parameters(arity = "1..*", paramLabel = "PHOTO")
  private List<Path> photos = List.of();

  @Override
  public Integer call() throws IOException {
    System.out.println("| Photo | Ours | Malvar-He-Cutler | Bilinear |\n|---|--:|--:|--:|");
    for (Path photo : photos) {
      SourcePicture content = SourcePicture.read(photo);
      BufferedImage picture = content.picture();
      int width = picture.getWidth();
      int height = picture.getHeight();
      byte[] rgb = content.render(FrameLayout.of(PixelFormat.RGB, width, height));
      byte[] samples = new byte[width * height];
      for (int i = 0; i < samples.length; i++) {
        samples[i] = rgb[3 * i + i % width % 2 + i / width % 2];
      }
      Frame mosaic = Frame.wrap(PixelFormat.RGGB_8, width, height, samples);
      Pipeline develop =
          Pipeline.fromRaw(mosaic.layout())
              .develop(Development.NEUTRAL.withLinear(true))
              .to(PixelFormat.RGB);
      byte[] ours = new byte[rgb.length];
      develop.run(mosaic, Frame.wrap(develop.output(), ours));
      Rggb rggb = new Rggb(samples, width);
      System.out.printf(
          Locale.ROOT,
          "| %s | %.2f | %.2f | %.2f |%n",
          content.name(),
          psnr(ours, rgb, width),
          psnr(rggb.demosaic(GRADIENT_GAINS), rgb, width),
          psnr(rggb.demosaic(new double[3]), rgb, width));
    }
    return 0;
  }

  private static double psnr(byte[] actual, byte[] truth, int width) {
    Psnr psnr = new Psnr();
    int length = 3 * (width - 2 * BORDER);
    for (int y = BORDER; y < truth.length / (3 * width) - BORDER; y++) {
      int from = 3 * (y * width + BORDER);
      psnr.add(
          Arrays.copyOfRange(actual, from, from + length),
          Arrays.copyOfRange(truth, from, from + length),
          length);
    }
    return psnr.decibels();
  }

  private record Rggb(byte[] samples, int width) {
    byte[] demosaic(double[] gains) {
      byte[] rgb = new byte[3 * samples.length];
      for (int i = BORDER * (width + 1); i < samples.length - BORDER * (width + 1); i++) {
        for (int channel = 0; channel < 3; channel++) {
          rgb[3 * i + channel] = (byte) Math.clamp(Math.round(estimate(i, channel, gains)), 0, 255);
        }
      }
      return rgb;
    }

    private double estimate(int i, int channel, double[] gains) {
      int own = i % width % 2 + i / width % 2;
      double centre = mean(i, 0);
      double corners = (mean(i, width - 1) + mean(i, width + 1)) / 2;
      double laplacian = centre - (mean(i, 2) + mean(i, 2 * width)) / 2;
      if (channel == own) {
        return centre;
      } else if (own != 1) {
        return channel == 1
            ? (mean(i, 1) + mean(i, width)) / 2 + gains[0] * laplacian
            : corners + gains[2] * laplacian;
      }
      int along = i / width % 2 * 2 == channel ? 1 : width;
      int across = width + 1 - along;
      return mean(i, along)
          + gains[1] * (centre - (4 * corners + 2 * mean(i, 2 * along) - mean(i, 2 * across)) / 5);
    }

    private double mean(int i, int distance) {
      return ((samples[i - distance] & 0xFF) + (samples[i + distance] & 0xFF)) / 2.0;
    }
  }
}
