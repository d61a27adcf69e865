package dev.softvsp.bench.cases;

import static dev.softvsp.frame.PixelFormat.BGRA;
import static dev.softvsp.frame.PixelFormat.I420;
import static dev.softvsp.frame.PixelFormat.I444;
import static dev.softvsp.frame.PixelFormat.NV12;
import static dev.softvsp.frame.PixelFormat.RGB;
import static dev.softvsp.frame.PixelFormat.YUYV;

import dev.softvsp.ColorCube;
import dev.softvsp.Fields;
import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.RawBuilder;
import dev.softvsp.bench.harness.Jvms;
import dev.softvsp.bench.harness.Work;
import dev.softvsp.bench.ours.PipelineWork;
import dev.softvsp.bench.peers.SampleCube;
import dev.softvsp.bench.pictures.MemoryKind;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.RawCoding;
import dev.softvsp.histogram.ChannelProbe;
import dev.softvsp.histogram.HistogramMode;
import dev.softvsp.ops.Blend;
import dev.softvsp.ops.ChromaFilter;
import dev.softvsp.ops.ColorKey;
import dev.softvsp.ops.CombDetector;
import dev.softvsp.ops.Convention;
import dev.softvsp.ops.Development;
import dev.softvsp.ops.Dither;
import dev.softvsp.ops.Parity;
import dev.softvsp.ops.RasterOp;
import dev.softvsp.ops.Rotation;
import dev.softvsp.ops.ScaleFilter;
import dev.softvsp.ops.Sharpness;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Runs every format and operation in every kind of memory, as a long-lived application might. The
 * JIT's type profiles then hold many types at each call site, where a clean JVM's would hold one.
 */
record ProfilePollution(int width, int height) {
  /** Rows are as long as a video's, since narrow ones stay on scalar code. One size is odd. */
  private static final List<ProfilePollution> SIZES =
      List.of(new ProfilePollution(1280, 32), new ProfilePollution(853, 27));

  private static final int LAPS = 20;
  private static boolean done;

  static String describe() {
    return "every format and operation, in byte and int arrays, native memory and a mapped file";
  }

  /** Runs it, unless this JVM has already, until it is all compiled. */
  static void runOnce() throws Throwable {
    if (done) {
      return;
    }
    done = true;
    System.err.println("bench: running other pipelines first; --clean skips this");
    Path file = Files.createTempFile("softvsp-bench", ".raw");
    try (var channel =
        FileChannel.open(
            file,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE)) {
      List<Work> works = works(memories(channel));
      SIZES.getFirst().operations().forEach(Pipeline::warmUp);
      Jvms.runUntilCompiled(
          Collections.nCopies(LAPS, works).stream().flatMap(List::stream).toList());
    }
  }

  private static List<MemorySegment> memories(FileChannel file) throws IOException {
    byte[] noise = new byte[2 << 20];
    new Random(1).nextBytes(noise);
    return Stream.of(
            MemorySegment.ofArray(new byte[noise.length]),
            MemorySegment.ofArray(new int[noise.length / Integer.BYTES]),
            MemoryKind.NATIVE.allocate(noise.length),
            file.map(FileChannel.MapMode.READ_WRITE, 0, noise.length, Arena.ofAuto()))
        .map(memory -> memory.copyFrom(MemorySegment.ofArray(noise)))
        .toList();
  }

  /** Each pipeline reads each kind of memory's first half, and writes some kind's second half. */
  private static List<Work> works(List<MemorySegment> memories) {
    var works = new ArrayList<Work>();
    var random = new Random(1);
    for (ProfilePollution size : SIZES) {
      for (Pipeline pipeline : Stream.concat(size.operations(), size.formats()).toList()) {
        for (MemorySegment from : memories) {
          MemorySegment to = memories.get(random.nextInt(memories.size()));
          List<Frame> in = pipeline.inputs().stream().map(one -> Frame.wrap(one, from)).toList();
          Frame out = Frame.wrap(pipeline.output(), to.asSlice(to.byteSize() / 2));
          works.add(new PipelineWork(pipeline, in, out));
        }
      }
    }
    return works;
  }

  private Stream<Pipeline> formats() {
    return Arrays.stream(PixelFormat.values())
        .flatMap(
            format ->
                format.family() == ColorFamily.RAW
                    ? Stream.of(raw(format).to(RawCoding.BITS_16))
                    : Stream.of(from(format).to(BGRA), from(NV12).to(format)));
  }

  /** Returns pipelines that between them use every kernel with a vector twin. */
  Stream<Pipeline> operations() {
    return Stream.of(conversions(), scales(), blends(), effects()).flatMap(List::stream);
  }

  private List<Pipeline> conversions() {
    return List.of(
        from(NV12).chromaFilter(ChromaFilter.NEAREST).to(BGRA),
        from(NV12).chromaFilter(ChromaFilter.NEAREST).to(RGB),
        from(NV12).to(PixelFormat.ARGB4444),
        from(I420).chromaFilter(ChromaFilter.NEAREST).to(PixelFormat.ARGB),
        from(NV12).to(BGRA),
        from(BGRA).to(NV12),
        from(YUYV).to(NV12),
        from(RGB).to(PixelFormat.NV24),
        from(I444).to(I420),
        from(RGB).to(PixelFormat.HSV),
        from(PixelFormat.HSV).to(RGB),
        from(RGB).dither(Dither.ORDERED, PixelFormat.RGB565).to(PixelFormat.RGB565),
        Pipeline.from(FrameLayout.of(NV12, width, height), Convention.HARDWARE).to(YUYV),
        raw(PixelFormat.BGGR_COMP1).to(RawCoding.BITS_12),
        raw(PixelFormat.BGGR_COMP2).to(RawCoding.BITS_16),
        raw(PixelFormat.BGGR_10P).develop(Development.NEUTRAL).to(RGB));
  }

  private List<Pipeline> scales() {
    var pipelines = new ArrayList<Pipeline>();
    for (ScaleFilter filter : ScaleFilter.values()) {
      for (PixelFormat format : List.of(NV12, I420, BGRA, RGB)) {
        pipelines.add(from(format).scale(width * 2 / 3, height * 2 / 3, filter).to(format));
      }
      pipelines.add(from(NV12).scale(width / 2, height / 2, filter).to(BGRA));
      pipelines.add(from(BGRA).scale(width * 5 / 4, height * 5 / 4, filter).to(NV12));
    }
    return pipelines;
  }

  private List<Pipeline> blends() {
    FrameLayout layer = FrameLayout.of(BGRA, width, height).withPremultiplied(true);
    Blend xor = new Blend.Raster(RasterOp.XOR, RasterOp.NOP);
    return List.of(
        from(BGRA)
            .multiply(200, true, 255)
            .overlay(from(BGRA), 0, 0)
            .blend(from(BGRA), 0, 0, xor)
            .to(layer),
        Pipeline.from(layer).overlay(Pipeline.from(layer), 0, 0).to(BGRA),
        from(NV12).overlay(from(BGRA), 9, 5).to(NV12),
        from(NV12).overlay(Pipeline.from(layer), 0, 0).to(BGRA),
        from(BGRA).key(new ColorKey.Transparent(0xff00ff00)).to(BGRA));
  }

  private List<Pipeline> effects() {
    var detector = new CombDetector(1, 9, 64);
    return List.of(
        Fields.adapt(from(NV12), Parity.TOP, from(NV12), from(NV12), null, detector).to(NV12),
        from(BGRA).flipHorizontal().rotate(Rotation.CLOCKWISE_90).to(BGRA),
        from(NV12).rotate(Rotation.CLOCKWISE_270).to(NV12),
        from(RGB).measure(ChannelProbe.of(HistogramMode.MAX_RGB_64)).to(RGB),
        from(NV12).measure(ChannelProbe.of(HistogramMode.CHANNELS_64)).to(NV12),
        from(RGB).lookup(ColorCube.ofWords(ColorFamily.RGB, new int[17 * 17 * 17])).to(RGB),
        from(BGRA).lookup(SampleCube.cube()).to(BGRA),
        from(BGRA).mapAlpha(alpha -> alpha / 3).to(BGRA),
        from(NV12).sharpen(Sharpness.sharpen(8)).to(NV12));
  }

  private PipelineBuilder from(PixelFormat format) {
    return Pipeline.from(FrameLayout.of(format, width, height));
  }

  private RawBuilder raw(PixelFormat format) {
    return Pipeline.fromRaw(FrameLayout.of(format, width / 8 * 8, height / 2 * 2));
  }
}
