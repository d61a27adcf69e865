package dev.softvsp.bench.peers;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.softvsp.bench.harness.Work;
import dev.softvsp.bench.pictures.MemoryKind;
import dev.softvsp.bench.pictures.OverlayLayer;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.frame.Plane;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/** Calls the system's libyuv on our own buffers. Its "ARGB" is BGRA in memory. */
@SuppressWarnings("restricted")
public final class Libyuv {
  public static final int BILINEAR = 2;
  public static final int BOX = 3;

  private static final String LIBRARY = "libyuv.so.0";

  private final String function;
  private final List<Object> arguments = new ArrayList<>();

  private Libyuv(String function) {
    this.function = function;
  }

  public static Work nv12ToBgra(Frame in, Frame out) {
    return function("NV12ToARGB").apply(in, out);
  }

  public static Work bgraToNv12(Frame in, Frame out) {
    return function("ARGBToNV12").apply(in, out);
  }

  public static Work yuyvToNv12(Frame in, Frame out) {
    return function("YUY2ToNV12").apply(in, out);
  }

  public static Work blend(Frame in, Frame out) {
    Frame layer = OverlayLayer.covering(out);
    return new Libyuv("ARGBBlend").planes(layer).planes(in).planes(out).size(out).bind();
  }

  /** Blends in place, so that the three calls need only one frame between them. */
  public static Work chain(Frame in, Frame out) {
    Frame scaled = MemoryKind.NATIVE.allocate(out.layout().withFormat(PixelFormat.NV12));
    Work scale = scaleNv12(in, scaled);
    Work convert = nv12ToBgra(scaled, out);
    Work blend = blend(out, out);
    return () -> {
      scale.run();
      convert.run();
      blend.run();
    };
  }

  public static Work scaleNv12(Frame in, Frame out) {
    return scaling("NV12Scale", BILINEAR).apply(in, out);
  }

  public static Work scaleBgra(Frame in, Frame out) {
    return scaling("ARGBScale", BILINEAR).apply(in, out);
  }

  public static Work rotateBgra90(Frame in, Frame out) {
    return function("ARGBRotate", 90).apply(in, out);
  }

  /** Binds a function that takes both frames' planes, the input's size, and then any others. */
  public static BiFunction<Frame, Frame, Work> function(String name, int... others) {
    return (in, out) -> new Libyuv(name).planes(in).planes(out).size(in).with(others).bind();
  }

  /** A negative height makes libyuv read from the bottom row up. */
  public static BiFunction<Frame, Frame, Work> flipping(String name) {
    return (in, out) ->
        new Libyuv(name)
            .planes(in)
            .planes(out)
            .with(in.layout().width(), -in.layout().height())
            .bind();
  }

  public static BiFunction<Frame, Frame, Work> scaling(String name, int filter) {
    return (in, out) ->
        new Libyuv(name).planes(in).size(in).planes(out).size(out).with(filter).bind();
  }

  /**
   * Binds a "MatrixFilter" function, with bilinear chroma. They all write blue first. For red
   * first, libyuv's own way is to exchange the chroma planes and use the mirrored matrix.
   */
  public static BiFunction<Frame, Frame, Work> interpolatingChroma(String name) {
    return (in, out) -> {
      boolean redFirst = out.layout().format().memoryLayout().startsWith("R");
      List<Plane> yuv = in.planes();
      return new Libyuv(name)
          .planes(redFirst ? List.of(yuv.get(0), yuv.get(2), yuv.get(1)) : yuv)
          .planes(out)
          .symbol(redFirst ? "kYvuI601Constants" : "kYuvI601Constants")
          .size(in)
          .with(BILINEAR)
          .bind();
    };
  }

  private Libyuv symbol(String name) {
    arguments.add(library().findOrThrow(name));
    return this;
  }

  private Libyuv planes(Frame frame) {
    return planes(frame.planes());
  }

  private Libyuv planes(List<Plane> planes) {
    for (Plane plane : planes) {
      arguments.add(plane.memory().asSlice(plane.offset()));
      with(Math.toIntExact(plane.stride()));
    }
    return this;
  }

  private Libyuv size(Frame frame) {
    return with(frame.layout().width()).with(frame.layout().height());
  }

  private Libyuv with(int... values) {
    Arrays.stream(values).forEach(arguments::add);
    return this;
  }

  private Work bind() {
    MemoryLayout[] types =
        arguments.stream()
            .map(argument -> argument instanceof MemorySegment ? ADDRESS : JAVA_INT)
            .toArray(MemoryLayout[]::new);
    // Of the functions used here, only this one returns no status.
    boolean isVoid = function.equals("ScalePlane");
    // A critical call skips the JVM's thread-state transition, which would count against libyuv.
    MethodHandle handle =
        Linker.nativeLinker()
            .downcallHandle(
                library().findOrThrow(function),
                isVoid ? FunctionDescriptor.ofVoid(types) : FunctionDescriptor.of(JAVA_INT, types),
                Linker.Option.critical(true));
    MethodHandle call =
        MethodHandles.insertArguments(handle, 0, arguments.toArray())
            .asType(MethodType.methodType(int.class));
    return () -> {
      int status = (int) call.invokeExact();
      if (status != 0) {
        throw new IllegalStateException("libyuv's " + function + " returned " + status);
      }
    };
  }

  private static SymbolLookup library() {
    try {
      return SymbolLookup.libraryLookup(LIBRARY, Arena.global());
    } catch (IllegalArgumentException e) {
      throw new IllegalStateException(LIBRARY + " is missing; on Debian, install libyuv0", e);
    }
  }
}
