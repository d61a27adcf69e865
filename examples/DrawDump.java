import dev.softvsp.Pipeline;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.RawCoding;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Simulates a Pi 5's capture of the sunset scene: sunset.raw, and its side file sunset.json. From
 * this folder, run {@code java -cp ../cli/target/softvsp.jar DrawDump.java}.
 */
final class DrawDump {
  private static final FrameLayout SENSOR = FrameLayout.of(PixelFormat.BGGR_16, 640, 480);
  private static final int BLACK = 4096;
  private static final double[] GAINS = {1.9, 1, 1.6};

  private DrawDump() {}

  public static void main(String[] args) throws IOException {
    ByteBuffer samples =
        ByteBuffer.allocate((int) SENSOR.byteSize()).order(ByteOrder.LITTLE_ENDIAN);
    for (int y = 0; y < SENSOR.height(); y++) {
      for (int x = 0; x < SENSOR.width(); x++) {
        int color = 2 - x % 2 - y % 2;
        double light = Math.pow(DrawSunset.rgb(x, y, SENSOR.width(), SENSOR.height())[color], 2.2);
        samples.putShort((short) (BLACK + (65535 - BLACK) * light / GAINS[color]));
      }
    }
    Pipeline compress = Pipeline.fromRaw(SENSOR).to(RawCoding.COMP1);
    Frame dump = Frame.allocate(compress.output());
    compress.run(Frame.wrap(SENSOR, samples.array()), dump);
    Files.write(Path.of("sunset.raw"), dump.toByteArray());
    Files.writeString(
        Path.of("sunset.json"),
        "{\"ColourGains\": [%s, %s], \"SensorBlackLevels\": [%3$s, %3$s, %3$s, %3$s]}\n"
            .formatted(GAINS[0], GAINS[2], BLACK));
  }
}
