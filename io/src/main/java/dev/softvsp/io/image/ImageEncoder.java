package dev.softvsp.io.image;

import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.file.ByteOutput;
import dev.softvsp.io.java2d.FrameToImage;
import dev.softvsp.io.java2d.SampleImages;
import dev.softvsp.io.stream.Encoder;
import dev.softvsp.io.stream.RowCopy;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Iterator;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes each frame as a PNG, JPEG, TIFF or BMP. */
public final class ImageEncoder implements Encoder {
  private static final float JPEG_QUALITY = 0.92f;

  /** The quality that ImageIO takes to mean level 1 of deflate. */
  private static final float QUICKEST_DEFLATE = 0.85f;

  private final String kind;

  /** Makes an encoder of "PNG", "JPEG", "TIFF" or "BMP". */
  public ImageEncoder(String kind) {
    this.kind = kind;
  }

  @Override
  public void write(Frame frame, ByteOutput output) throws IOException {
    // Encoded in memory first: the writers seek, and they hide the cause of a failed write.
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    boolean deepTiff = kind.equals("TIFF") && frame.layout().format() == PixelFormat.RGB48;
    ImageWriter writer = deepTiff ? jdkWriter() : ImageIO.getImageWritersByFormatName(kind).next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(stream);
      boolean deep = RowCopy.areWords(frame.layout().format());
      BufferedImage image = deep ? SampleImages.toImage(frame) : FrameToImage.copyForWriting(frame);
      writer.write(null, new IIOImage(image, null, null), deepTiff ? null : settings(writer));
    } finally {
      writer.dispose();
    }
    output.write(ByteBuffer.wrap(bytes.toByteArray()));
  }

  /** TwelveMonkeys cannot write 16-bit colour. LZW would not shrink it, so it is not compressed. */
  private ImageWriter jdkWriter() {
    Iterator<ImageWriter> writers = ImageIO.getImageWritersByFormatName(kind);
    ImageWriter writer = writers.next();
    while (!writer.getClass().getModule().equals(ImageIO.class.getModule())) {
      writer = writers.next();
    }
    return writer;
  }

  private ImageWriteParam settings(ImageWriter writer) {
    ImageWriteParam settings = writer.getDefaultWriteParam();
    if (kind.equals("JPEG")) {
      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setCompressionQuality(JPEG_QUALITY);
    } else if (kind.equals("PNG")) {
      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setCompressionQuality(QUICKEST_DEFLATE);
    } else if (kind.equals("TIFF")) {
      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setCompressionType("LZW");
    }
    return settings;
  }
}
