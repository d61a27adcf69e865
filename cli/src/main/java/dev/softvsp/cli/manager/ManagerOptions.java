package dev.softvsp.cli.manager;

import dev.softvsp.Pipeline;
import dev.softvsp.cli.flags.DeviceChoice;
import dev.softvsp.cli.terminal.Terminal;
import dev.softvsp.cli.terminal.UsageException;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.io.FrameWriter;
import dev.softvsp.io.StreamHeader;
import dev.softvsp.manager.Chip;
import dev.softvsp.rcar.Server;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The manager that {@code serve} and {@code exec} start, and how programs find it. */
final class ManagerOptions {
  private static final String SOCKET_VARIABLE = "SOFTVSP_SOCKET";

  static final class Micros implements ITypeConverter<Long> {
    @Override
    public Long convert(String millis) {
      if (!millis.matches("\\d+(\\.\\d+)?") || Double.parseDouble(millis) > 10_000) {
        throw new TypeConversionException("expected 0 to 10000 milliseconds, but got " + millis);
      }
      return Math.round(Double.parseDouble(millis) * 1000);
    }
  }

  @Option(
      names = "--device",
      paramLabel = DeviceChoice.WORDS,
      converter = DeviceChoice.class,
      description =
          "The chip whose channels run the jobs. The default is h3. With full, every channel has"
              + " every module.")
  @Nullable Chip chip;

  @Option(
      names = "--socket",
      paramLabel = "PATH",
      description = "Start the manager on this socket, whatever SOFTVSP_SOCKET says.")
  @Nullable Path socket;

  @Option(
      names = "--record",
      paramLabel = "DIR",
      description = "Keep each job as a job file with its buffers, and its output as a PNG.")
  @Nullable Path record;

  @Option(
      names = "--callback-delay",
      paramLabel = "MS",
      converter = Micros.class,
      description =
          "Hold each callback for this many milliseconds after entry returns. The default is 2.")
  @Nullable Long delayMicros;

  /** Starts a manager that lasts until the cleanup, and returns its socket. */
  Path start(Terminal terminal, Cleanup cleanup) throws IOException {
    Server.Builder server = Server.builder().log(terminal::error);
    Optional.ofNullable(socket).or(ManagerOptions::inherited).ifPresent(server::socket);
    Optional.ofNullable(chip).ifPresent(server::chip);
    if (record != null) {
      server.recordTo(record, ManagerOptions::savePicture);
    }
    return cleanup.start(server::start, Server::close).socket();
  }

  /** Returns the socket of the manager that the environment names, or else starts one. */
  Path joinOrStart(Terminal terminal, Cleanup cleanup) throws IOException {
    Path running = socket == null ? inherited().orElse(null) : null;
    if (running == null) {
      return start(terminal, cleanup);
    }
    if (chip != null || record != null) {
      throw new UsageException(
          "SOFTVSP_SOCKET names a manager to join; give --device and --record to its 'softvsp"
              + " serve', or unset it");
    }
    try (SocketChannel _ = SocketChannel.open(UnixDomainSocketAddress.of(running))) {
      return running;
    } catch (IOException e) {
      throw new IOException(
          running + ": no manager answers; start 'softvsp serve', or unset SOFTVSP_SOCKET", e);
    }
  }

  /** Returns the variables that the libraries read. */
  Map<String, String> variables(Path path) {
    Map<String, String> variables = new LinkedHashMap<>();
    variables.put(SOCKET_VARIABLE, path.toString());
    if (delayMicros != null) {
      variables.put("SOFTVSP_CALLBACK_DELAY_US", delayMicros.toString());
    }
    return variables;
  }

  /** Alpha is left out, as on a screen: many jobs write 0 there, and would show nothing. */
  static void savePicture(Frame picture, Path file) throws IOException {
    Pipeline toPng = Pipeline.from(picture.layout()).to(PixelFormat.RGB);
    Frame converted = Frame.allocate(toPng.output());
    toPng.run(picture, converted);
    try (FrameWriter writer = FrameWriter.create(file, StreamHeader.of(toPng.output()))) {
      writer.write(converted);
      writer.commit();
    }
  }

  private static Optional<Path> inherited() {
    return Optional.ofNullable(System.getenv(SOCKET_VARIABLE))
        .filter(name -> !name.isEmpty())
        .map(name -> Path.of(name).toAbsolutePath());
  }
}
