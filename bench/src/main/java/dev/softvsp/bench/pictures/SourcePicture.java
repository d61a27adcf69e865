package dev.softvsp.bench.pictures;

import dev.softvsp.Pipeline;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import javax.imageio.ImageIO;

/** The picture that every case starts from. */
public record SourcePicture(String name, BufferedImage picture) {
  public static SourcePicture read(Path file) throws IOException {
    BufferedImage picture = Files.isReadable(file) ? ImageIO.read(file.toFile()) : null;
    if (picture == null) {
      throw new IOException(file + " is not a readable PNG, JPEG or TIFF picture");
    }
    return new SourcePicture(file.getFileName().toString(), picture);
  }

  /** Returns coarse seeded noise, which becomes soft patches of colour when it is stretched. */
  public static SourcePicture generated() {
    return generated(new PictureSize(96, 54));
  }

  /** As {@link #generated()}, with so many patches across and down. */
  public static SourcePicture generated(PictureSize patches) {
    var picture = new BufferedImage(patches.width(), patches.height(), BufferedImage.TYPE_INT_RGB);
    int[] noise = new Random(1).ints((long) patches.width() * patches.height()).toArray();
    picture.setRGB(0, 0, patches.width(), patches.height(), noise, 0, patches.width());
    return new SourcePicture("a generated pattern", picture);
  }

  /** Returns the picture at a size, from which frames of that size are quick to make. */
  public SourcePicture stretched(PictureSize size) {
    var opaque = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
    Java2dImages.stretch(picture, opaque, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
    return new SourcePicture(name, opaque);
  }

  public Frame frame(FrameLayout layout, MemoryKind memory) {
    return memory.copy(Frame.wrap(layout, render(layout)));
  }

  /** Returns the picture, opaque and stretched to fill the layout. */
  public byte[] render(FrameLayout layout) {
    BufferedImage opaque = stretched(new PictureSize(layout.width(), layout.height())).picture;
    Frame source = Frame.wrap(layout.withFormat(PixelFormat.BGRX), Java2dImages.pixels(opaque));
    byte[] bytes = new byte[Math.toIntExact(layout.byteSize())];
    Pipeline.from(source.layout()).to(layout).run(source, Frame.wrap(layout, bytes));
    return bytes;
  }
}
