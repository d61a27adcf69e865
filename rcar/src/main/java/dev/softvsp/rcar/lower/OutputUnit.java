package dev.softvsp.rcar.lower;

import dev.softvsp.LookupTable;
import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.frame.Frame;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.ops.Rotation;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.constant.ManagerResult;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.memory.AddressSpace;
import dev.softvsp.rcar.struct.VspDestination;
import java.util.function.IntUnaryOperator;

/**
 * Lowers the output unit (WPF): cropping, rotation, colour conversion, and bit-depth reduction of
 * colour and alpha.
 */
record OutputUnit(VspDestination destination) {
  private static final String PATH = "vsp.dst_par";
  private static final int MAX_LEVEL = 255;

  ColorFamily inputFamily() {
    return FormatMapping.innerFamily(destination);
  }

  /** Returns the destination's memory as a frame. */
  Frame frame(AddressSpace memory) {
    requireSide("width", destination.width());
    requireSide("height", destination.height());
    return JobFrames.of(destination, destination.swapMask(), PATH, memory);
  }

  private static void requireSide(String member, int size) {
    if (size > Hardware.MAX_SIZE) {
      throw new Refusal(
          ManagerResult.DRIVER_ERR,
          PATH + "." + member,
          size,
          "the WPF writes at most " + Hardware.MAX_SIZE);
    }
  }

  Pipeline finish(PipelineBuilder in, PixelFormat format) {
    PipelineBuilder picture =
        clampRange(FormatMapping.convert(cropAndRotate(in), destination, format.family()));
    if (format.family() == ColorFamily.RGB) {
      picture =
          reduceAlphaDepth(reduceColorDepth(picture, format), FormatMapping.bits(format, 'A'));
    }
    return picture.to(format);
  }

  private PipelineBuilder cropAndRotate(PipelineBuilder in) {
    PipelineBuilder picture =
        destination.swapsAxes()
            ? in.crop(
                    destination.xCoffset(),
                    destination.yCoffset(),
                    destination.height(),
                    destination.width())
                .rotate(Rotation.CLOCKWISE_90)
            : in.crop(
                destination.xCoffset(),
                destination.yCoffset(),
                destination.width(),
                destination.height());
    if ((destination.rotation() & Vsp.VSP_ROT_H_FLIP) != 0) {
      picture = picture.flipHorizontal();
    }
    return (destination.rotation() & Vsp.VSP_ROT_V_FLIP) == 0 ? picture : picture.flipVertical();
  }

  private PipelineBuilder clampRange(PipelineBuilder picture) {
    if (destination.clmd() == Vsp.VSP_CLMD_NO) {
      return picture;
    }
    // Mode 1 is limited (video) range. Mode 2 only excludes 0 and 255, which BT.656 reserves.
    boolean limitedRange = destination.clmd() == Vsp.VSP_CLMD_MODE1;
    IntUnaryOperator luma = limitedRange ? clamp(16, 235) : clamp(1, 254);
    IntUnaryOperator chroma = limitedRange ? clamp(16, 240) : luma;
    return picture.lookup(LookupTable.of(picture.family(), chroma, luma, chroma));
  }

  private static IntUnaryOperator clamp(int low, int high) {
    return level -> Math.clamp(level, low, high);
  }

  private PipelineBuilder reduceColorDepth(PipelineBuilder picture, PixelFormat format) {
    if (FormatMapping.bits(format, 'R') == Byte.SIZE) {
      return picture;
    } else if (destination.dith() != Vsp.VSP_DITH_OFF && destination.csc() == Vsp.VSP_CSC_OFF) {
      return picture.dither(BlendMapping.dither(destination.dith()), format);
    } else if (destination.cbrm() == Vsp.VSP_CSC_ROUND_DOWN) {
      return picture;
    }
    return picture.lookup(
        LookupTable.of(
            ColorFamily.RGB,
            rounding(FormatMapping.bits(format, 'R')),
            rounding(FormatMapping.bits(format, 'G')),
            rounding(FormatMapping.bits(format, 'B'))));
  }

  private PipelineBuilder reduceAlphaDepth(PipelineBuilder in, int bits) {
    PipelineBuilder picture = destination.pxa() == Vsp.VSP_PAD_P ? in.alpha(destination.pad()) : in;
    if (destination.abrm() == Vsp.VSP_CONVERSION_THRESHOLD && bits == 1) {
      return picture.mapAlpha(level -> level > destination.athres() ? MAX_LEVEL : 0);
    }
    boolean rounds = destination.abrm() == Vsp.VSP_CONVERSION_ROUNDING && bits < Byte.SIZE;
    return rounds ? picture.mapAlpha(rounding(bits)) : picture;
  }

  /**
   * Adds half a quantisation step, so that packing to this many bits, which truncates, rounds to
   * nearest.
   */
  private static IntUnaryOperator rounding(int bits) {
    return level -> Math.min(level + (128 >> bits), MAX_LEVEL);
  }
}
