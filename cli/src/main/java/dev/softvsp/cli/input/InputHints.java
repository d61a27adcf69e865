package dev.softvsp.cli.input;

import dev.softvsp.io.Container;
import dev.softvsp.io.UnknownContainerException;
import dev.softvsp.io.brcm.BrcmAwareJpegDecoder;
import dev.softvsp.io.file.ByteInput;
import dev.softvsp.io.file.Signature;
import dev.softvsp.io.stream.FixedLengthReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Says which flags or command to try when an input is not read as the user may expect. */
public final class InputHints {
  /** FFmpeg's Y4M refuses RGB and deep samples, so it is given a choice of those that it takes. */
  private static final String TO_Y4M = " -vf 'format=yuv420p|yuv422p|yuv444p' -f yuv4mpegpipe -";

  private InputHints() {}

  /** Returns a reader's notice, with a hint at the flag to use if there is one. */
  public static String withHint(String notice, String name, Container container) {
    if (container == Container.RAW && notice.contains(FixedLengthReader.LEFT_OVER)) {
      return notice + "; if the picture is noise or slanted, the format or size is wrong";
    }
    if (!notice.startsWith(BrcmAwareJpegDecoder.NOTICE)) {
      return notice;
    }
    String flag = notice + "; to use them, add --in-format BRCM";
    return name.equals(FileNames.PIPE) || FileNames.isSeries(name)
        ? flag
        : flag + ", or run: softvsp convert " + FileNames.shellWord(name) + " out.dng";
  }

  /** Returns the error for an input with no known header, with what to do about it. */
  public static IOException unrecognized(
      String name, RawOptions flags, UnknownContainerException fault) {
    if (name.equals(FileNames.PIPE)) {
      return new IOException(fault.getMessage() + "; " + missingFlags(name, flags), fault);
    }
    if (FileNames.isCompressed(name)) {
      // FFmpeg takes what precedes a colon for a protocol.
      String path = name.contains(":") && !name.startsWith("/") ? "./" + name : name;
      String decoder = "ffmpeg -i " + FileNames.shellWord(path) + TO_Y4M;
      return new IOException(
          name + ": is compressed; name - as the input, and pipe in: " + decoder, fault);
    }
    return Container.ofExtension(Path.of(name)) == Container.RAW && signatureOf(name).isEmpty()
        ? new IOException(name + ": has no known header, and " + missingFlags(name, flags), fault)
        : fault;
  }

  /** Returns the well-known kind that a regular file starts like. */
  public static Optional<Signature> signatureOf(String name) {
    if (!Files.isRegularFile(Path.of(name))) {
      return Optional.empty();
    }
    try (ByteInput file = ByteInput.open(Path.of(name))) {
      return Signature.peek(file);
    } catch (IOException _) {
      return Optional.empty();
    }
  }

  static String missingFlags(String name, RawOptions flags) {
    return "raw frames need"
        + (flags.format == null ? " --in-format F" : "")
        + (flags.size == null ? " --in-size WxH" : "")
        + (Files.isRegularFile(Path.of(name))
            ? "; for those that fit, run: softvsp info " + FileNames.shellWord(name)
            : "");
  }
}
