package dev.softvsp.rcar.lower;

import dev.softvsp.LookupTable;
import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.Rotation;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.constant.ManagerResult;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.memory.Memory;
import dev.softvsp.rcar.struct.Destination;
import java.util.function.IntUnaryOperator;

/** The WPF: clipping, turning, conversion, and the narrowing of colour and alpha. */
record OutputUnit(Destination to) {
  private static final String PATH = "vsp.dst_par";
  private static final int MAX_SIDE = 8190;
  private static final int MAX_LEVEL = 255;

  ColorFamily inputFamily() {
    return Formats.innerFamily(to);
  }

  /** Returns the picture in memory. */
  Frame frame(Memory memory) {
    requireSide("width", to.width());
    requireSide("height", to.height());
    return Frames.of(to, to.swapMask(), PATH, memory);
  }

  private static void requireSide(String member, int size) {
    if (size > MAX_SIDE) {
      throw new Refusal(
          ManagerResult.DRIVER_ERR,
          PATH + "." + member,
          size,
          "the WPF writes at most " + MAX_SIDE);
    }
  }

  Pipeline finish(PipelineBuilder in, PixelFormat format) {
    PipelineBuilder picture = clampRange(Formats.convert(turn(in), to, format.family()));
    if (format.family() == ColorFamily.RGB) {
      picture = narrowAlpha(narrowColor(picture, format), Formats.bits(format, 'A'));
    }
    return picture.to(format);
  }

  private PipelineBuilder turn(PipelineBuilder in) {
    PipelineBuilder picture =
        (to.rotation() & Vsp.VSP_ROT_90) == 0
            ? in.crop(to.xCoffset(), to.yCoffset(), to.width(), to.height())
            : in.crop(to.xCoffset(), to.yCoffset(), to.height(), to.width())
                .rotate(Rotation.CLOCKWISE_90);
    if ((to.rotation() & Vsp.VSP_ROT_H_FLIP) != 0) {
      picture = picture.flipHorizontal();
    }
    return (to.rotation() & Vsp.VSP_ROT_V_FLIP) == 0 ? picture : picture.flipVertical();
  }

  private PipelineBuilder clampRange(PipelineBuilder picture) {
    if (to.clmd() == Vsp.VSP_CLMD_NO) {
      return picture;
    }
    boolean video = to.clmd() == Vsp.VSP_CLMD_MODE1;
    IntUnaryOperator luma = video ? clamp(16, 235) : clamp(1, 254);
    IntUnaryOperator chroma = video ? clamp(16, 240) : luma;
    return picture.lookup(LookupTable.of(picture.family(), chroma, luma, chroma));
  }

  private static IntUnaryOperator clamp(int low, int high) {
    return level -> Math.clamp(level, low, high);
  }

  private PipelineBuilder narrowColor(PipelineBuilder picture, PixelFormat format) {
    if (Formats.bits(format, 'R') == Byte.SIZE) {
      return picture;
    } else if (to.dith() != Vsp.VSP_DITH_OFF && to.csc() == Vsp.VSP_CSC_OFF) {
      return picture.dither(Blends.dither(to.dith()), format);
    } else if (to.cbrm() == Vsp.VSP_CSC_ROUND_DOWN) {
      return picture;
    }
    return picture.lookup(
        LookupTable.of(
            ColorFamily.RGB,
            rounding(Formats.bits(format, 'R')),
            rounding(Formats.bits(format, 'G')),
            rounding(Formats.bits(format, 'B'))));
  }

  private PipelineBuilder narrowAlpha(PipelineBuilder in, int bits) {
    PipelineBuilder picture = to.pxa() == Vsp.VSP_PAD_P ? in.alpha(to.pad()) : in;
    if (to.abrm() == Vsp.VSP_CONVERSION_THRESHOLD && bits == 1) {
      return picture.mapAlpha(level -> level > to.athres() ? MAX_LEVEL : 0);
    }
    boolean rounds = to.abrm() == Vsp.VSP_CONVERSION_ROUNDING && bits < Byte.SIZE;
    return rounds ? picture.mapAlpha(rounding(bits)) : picture;
  }

  /** Adds half of the step that packing then drops. */
  private static IntUnaryOperator rounding(int bits) {
    return level -> Math.min(level + (128 >> bits), MAX_LEVEL);
  }
}
