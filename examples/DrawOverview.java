import dev.softvsp.Deinterlacer;
import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Scan;
import dev.softvsp.io.BufferedImages;
import dev.softvsp.ops.DeinterlaceMode;
import dev.softvsp.ops.Development;
import dev.softvsp.ops.OutputRate;
import dev.softvsp.ops.ScaleFilter;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/**
 * Draws the README's picture. From this folder, run:
 *
 * <pre>
 * ../softvsp histogram sunset.y4m --only hgo --plot plot.png
 * java -cp ../cli/target/softvsp.jar DrawOverview.java plot.png ../docs/overview.png
 * </pre>
 */
final class DrawOverview {
  private static final FrameLayout DUMP = FrameLayout.of(PixelFormat.BGGR_COMP1, 640, 480);
  private static final int PANEL_WIDTH = 544;
  private static final int PANEL_HEIGHT = 304;
  private static final int CAPTION = 34;
  private static final int PLOT_HEADING = 86;

  /** How many pixels the camera pans from one field to the next. */
  private static final int PAN = 6;

  private DrawOverview() {}

  public static void main(String[] args) throws IOException {
    byte[] dump = Files.readAllBytes(Path.of("sunset.raw"));
    Pipeline develop =
        Pipeline.fromRaw(DUMP)
            .develop(Development.NEUTRAL.withBlackLevel(4096).withGains(1.9, 1.6))
            .to(PixelFormat.RGB);
    Frame scene = Frame.allocate(develop.output());
    develop.run(Frame.wrap(DUMP, dump), scene);

    BufferedImage plot = ImageIO.read(Path.of(args[0]).toFile());
    int plotTop = CAPTION + PANEL_HEIGHT + 12;
    var sheet =
        new BufferedImage(
            plot.getWidth(), plotTop + plot.getHeight() - PLOT_HEADING, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = sheet.createGraphics();
    pen.drawImage(plot, 0, plotTop - PLOT_HEADING, null);
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, sheet.getWidth(), plotTop);
    pen.setColor(Color.DARK_GRAY);
    pen.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 16));
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);

    Frame bytes = Frame.wrap(DUMP.withFormat(PixelFormat.GREY), dump);
    drawPair(pen, 0, "A Pi dump's bytes", middleOf(bytes), "Developed", middleOf(scene));
    Frame tape = interlaced(scene, 1);
    drawPair(
        pen,
        sheet.getWidth() - PANEL_WIDTH,
        "Interlaced",
        Pipeline.from(tape),
        "De-interlaced",
        deinterlaced(scene));
    ImageIO.write(sheet, "png", Path.of(args[1]).toFile());
  }

  private static PipelineBuilder middleOf(Frame frame) {
    return Pipeline.from(frame).crop(96, 110, PANEL_WIDTH, PANEL_HEIGHT);
  }

  /** Returns one frame of a pan over the scene, at half the panel's size. */
  private static Frame interlaced(Frame scene, int number) {
    FrameLayout layout = scene.layout().withSize(PANEL_WIDTH / 2, PANEL_HEIGHT / 2);
    Frame frame = Frame.allocate(layout);
    for (int y = 0; y < layout.height(); y++) {
      Frame row = scene.crop(100 + PAN * (2 * number + y % 2), 250 + y, layout.width(), 1);
      Pipeline.from(row).to(row.layout()).run(frame.crop(0, y, layout.width(), 1));
    }
    return frame;
  }

  private static PipelineBuilder deinterlaced(Frame scene) {
    FrameLayout layout = interlaced(scene, 0).layout().withFormat(PixelFormat.I444);
    Deinterlacer filter =
        Deinterlacer.of(
            layout.withScan(Scan.TOP_FIELD_FIRST),
            DeinterlaceMode.ADAPTIVE,
            OutputRate.FRAME,
            picture -> picture.to(PixelFormat.RGB));
    Frame field = Frame.allocate(filter.output());
    for (int number = 0; number < 3; number++) {
      Frame frame = Frame.allocate(layout);
      Pipeline.from(interlaced(scene, number)).to(layout).run(frame);
      filter.push(frame);
      while (filter.hasNext()) {
        filter.next(field);
      }
    }
    return Pipeline.from(field);
  }

  /** Draws the left halves of two pictures side by side. */
  private static void drawPair(
      Graphics2D pen,
      int left,
      String first,
      PipelineBuilder before,
      String second,
      PipelineBuilder after) {
    int half = PANEL_WIDTH / 2;
    pen.drawImage(panel(before).getSubimage(0, 0, half - 2, PANEL_HEIGHT), left, CAPTION, null);
    pen.drawImage(
        panel(after).getSubimage(0, 0, half - 2, PANEL_HEIGHT), left + half, CAPTION, null);
    pen.drawString(first, left + 2, CAPTION - 10);
    pen.drawString(second, left + half + 2, CAPTION - 10);
  }

  private static BufferedImage panel(PipelineBuilder picture) {
    var image = new BufferedImage(PANEL_WIDTH, PANEL_HEIGHT, BufferedImage.TYPE_INT_RGB);
    Frame canvas = BufferedImages.toFrame(image);
    picture.scale(PANEL_WIDTH, PANEL_HEIGHT, ScaleFilter.NEAREST).to(canvas.layout()).run(canvas);
    return image;
  }
}
