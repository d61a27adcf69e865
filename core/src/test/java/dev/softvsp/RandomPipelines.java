package dev.softvsp;

import dev.softvsp.frame.ChromaSiting;
import dev.softvsp.frame.ColorSpace;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Scan;
import dev.softvsp.ops.ChromaFilter;
import dev.softvsp.ops.Convention;
import dev.softvsp.ops.Rotation;
import dev.softvsp.ops.ScaleFilter;
import java.util.Random;
import java.util.SplittableRandom;

/** Draws pipelines that between them use every operation, format and convention. */
final class RandomPipelines {
  private final Random random;

  RandomPipelines(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  Pipeline next() {
    FrameLayout input = describe(FrameLayout.of(format(), size(300), size(70)));
    Pipeline.Builder builder =
        Pipeline.from(input, any(Convention.values())).chromaFilter(any(ChromaFilter.values()));
    for (int left = random.nextInt(4); left > 0; left--) {
      builder = operate(builder);
    }
    return builder.to(describe(builder.outputLayout(format())));
  }

  private Pipeline.Builder operate(Pipeline.Builder builder) {
    int width = size(builder.width());
    int height = size(builder.height());
    int x = random.nextInt(builder.width() - width + 1);
    int y = random.nextInt(builder.height() - height + 1);
    return switch (random.nextInt(6)) {
      case 0 -> builder.crop(x, y, width, height);
      case 1 -> builder.rotate(any(Rotation.values()));
      case 2 -> random.nextBoolean() ? builder.flipHorizontal() : builder.flipVertical();
      default -> builder.scale(size(300), size(70), any(ScaleFilter.values()));
    };
  }

  private FrameLayout describe(FrameLayout layout) {
    return layout
        .withColorSpace(any(ColorSpace.values()))
        .withSiting(any(ChromaSiting.values()))
        .withScan(random.nextInt(4) == 0 ? any(Scan.values()) : Scan.PROGRESSIVE)
        .withPremultiplied(random.nextInt(3) == 0);
  }

  private PixelFormat format() {
    return random.nextBoolean()
        ? any(PixelFormat.values())
        : any(
            PixelFormat.BGRA,
            PixelFormat.NV12,
            PixelFormat.RGB,
            PixelFormat.YUYV,
            PixelFormat.I420);
  }

  private int size(int most) {
    return 1 + random.nextInt(random.nextInt(5) == 0 ? Math.min(most, 4) : most);
  }

  @SafeVarargs
  private <T> T any(T... values) {
    return values[random.nextInt(values.length)];
  }
}
