package dev.softvsp.bench.quality;

import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.bench.pictures.SourcePicture;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.ScaleFilter;
import dev.softvsp.ops.SuperResolution;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Halves the middle of each photograph by area, doubles it again, and compares the luma. */
@Command(name = "super-resolution", description = "Prints each level's PSNR beside Lanczos's.")
public final class SuperResolutionQuality implements Callable<Integer> {
  private static final int WIDTH = 448;
  private static final int HEIGHT = 296;

  @Parameters(arity = "1..*", paramLabel = "PHOTO", description = "At least 448x296.")
  private List<Path> photos = List.of();

  @Override
  public Integer call() throws IOException {
    System.out.println(
        "| Photo | Lanczos | Level 1 | 2 | 3 | 4 | 5 | 6 |\n|---" + "|--:".repeat(7) + "|");
    for (Path photo : photos) {
      SourcePicture content = SourcePicture.read(photo);
      BufferedImage picture = content.picture();
      FrameLayout layout =
          FrameLayout.of(PixelFormat.I444, picture.getWidth(), picture.getHeight());
      Frame whole = Frame.wrap(layout, content.render(layout));
      Frame middle =
          whole.crop((layout.width() - WIDTH) / 2, (layout.height() - HEIGHT) / 2, WIDTH, HEIGHT);
      byte[] truth = luma(Pipeline.from(middle));
      // Halving bilinearly averages each square of four.
      byte[] half = luma(Pipeline.from(middle).scale(WIDTH / 2, HEIGHT / 2, ScaleFilter.BILINEAR));
      PipelineBuilder small =
          Pipeline.from(Frame.wrap(PixelFormat.GREY, WIDTH / 2, HEIGHT / 2, half));
      StringBuilder row = new StringBuilder("| " + content.name() + " |");
      for (int level = 0; level <= 6; level++) {
        byte[] doubled =
            luma(
                level == 0
                    ? small.scale(WIDTH, HEIGHT)
                    : small.superResolve(SuperResolution.doubling(level)));
        row.append(
            String.format(
                Locale.ROOT, " %.2f |", new Psnr().add(doubled, truth, truth.length).decibels()));
      }
      System.out.println(row);
    }
    return 0;
  }

  private static byte[] luma(PipelineBuilder builder) {
    Pipeline pipeline = builder.to(PixelFormat.GREY);
    byte[] bytes = new byte[builder.width() * builder.height()];
    pipeline.run(List.of(), Frame.wrap(pipeline.output(), bytes));
    return bytes;
  }
}
