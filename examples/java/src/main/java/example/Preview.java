package example;

import dev.softvsp.Pipeline;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.file.Files;
import java.nio.file.Path;

/** Turns a file of 1080p NV12 into one of 720p BGRA, and prints the plan: {@code IN OUT}. */
public final class Preview {
  private Preview() {}

  public static void main(String[] args) throws IOException {
    byte[] bytes = Files.readAllBytes(Path.of(args[0]));

    Frame camera = Frame.wrap(PixelFormat.NV12, 1920, 1080, bytes);
    Pipeline preview = Pipeline.from(camera.layout()).scale(1280, 720).to(PixelFormat.BGRA);
    Frame screen = Frame.allocate(preview.output());
    preview.run(camera, screen);

    MemorySegment pixels = screen.planes().getFirst().memory();
    Files.write(Path.of(args[1]), pixels.toArray(ValueLayout.JAVA_BYTE));
    System.out.println(preview.explain());
  }
}
