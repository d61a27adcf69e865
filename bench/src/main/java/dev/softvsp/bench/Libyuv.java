package dev.softvsp.bench;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;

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
import java.util.ArrayList;
import java.util.List;

/** Calls the system's libyuv on our own buffers. Its "ARGB" is BGRA in memory. */
@SuppressWarnings("restricted")
final class Libyuv {
  private static final String LIBRARY = "libyuv.so.0";
  private static final int BILINEAR = 2;

  private final String function;
  private final List<Object> arguments = new ArrayList<>();

  private Libyuv(String function) {
    this.function = function;
  }

  static Work nv12ToBgra(Frame in, Frame out) {
    return new Libyuv("NV12ToARGB").planes(in).planes(out).size(in).bind();
  }

  static Work bgraToNv12(Frame in, Frame out) {
    return new Libyuv("ARGBToNV12").planes(in).planes(out).size(in).bind();
  }

  static Work yuyvToNv12(Frame in, Frame out) {
    return new Libyuv("YUY2ToNV12").planes(in).planes(out).size(in).bind();
  }

  static Work blend(Frame in, Frame out) {
    Frame layer = Layer.covering(out);
    return new Libyuv("ARGBBlend").planes(layer).planes(in).planes(out).size(out).bind();
  }

  /** Blends in place, so that the three calls need only one frame between them. */
  static Work chain(Frame in, Frame out) {
    Frame scaled = Memory.NATIVE.allocate(out.layout().withFormat(PixelFormat.NV12));
    Work scale = scaleNv12(in, scaled);
    Work convert = nv12ToBgra(scaled, out);
    Work blend = blend(out, out);
    return () -> {
      scale.run();
      convert.run();
      blend.run();
    };
  }

  static Work scaleNv12(Frame in, Frame out) {
    return new Libyuv("NV12Scale").planes(in).size(in).planes(out).size(out).with(BILINEAR).bind();
  }

  static Work scaleBgra(Frame in, Frame out) {
    return new Libyuv("ARGBScale").planes(in).size(in).planes(out).size(out).with(BILINEAR).bind();
  }

  static Work turnBgra(Frame in, Frame out) {
    return new Libyuv("ARGBRotate").planes(in).planes(out).size(in).with(90).bind();
  }

  private Libyuv planes(Frame frame) {
    for (Plane plane : frame.planes()) {
      arguments.add(plane.memory().asSlice(plane.offset()));
      with(Math.toIntExact(plane.stride()));
    }
    return this;
  }

  private Libyuv size(Frame frame) {
    return with(frame.layout().width()).with(frame.layout().height());
  }

  private Libyuv with(int value) {
    arguments.add(value);
    return this;
  }

  private Work bind() {
    MemoryLayout[] types =
        arguments.stream()
            .map(argument -> argument instanceof MemorySegment ? ADDRESS : JAVA_INT)
            .toArray(MemoryLayout[]::new);
    // A critical call spares libyuv the cost of a thread's change of state.
    MethodHandle handle =
        Linker.nativeLinker()
            .downcallHandle(
                library().findOrThrow(function),
                FunctionDescriptor.of(JAVA_INT, types),
                Linker.Option.critical(true));
    MethodHandle call = MethodHandles.insertArguments(handle, 0, arguments.toArray());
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
