package dev.softvsp.rcar.lower;

import dev.softvsp.Pipeline;
import dev.softvsp.PipelineBuilder;
import dev.softvsp.frame.ColorFamily;
import dev.softvsp.ops.ChromaFilter;
import dev.softvsp.ops.ColorKey;
import dev.softvsp.ops.Convention;
import dev.softvsp.ops.RasterOp;
import dev.softvsp.ops.Widening;
import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.constant.Vsp;
import dev.softvsp.rcar.struct.AlphaUnit;
import dev.softvsp.rcar.struct.FormatStorage;
import dev.softvsp.rcar.struct.Irop;
import dev.softvsp.rcar.struct.Multiplier;
import dev.softvsp.rcar.struct.VspSource;
import java.util.List;
import java.util.Objects;

/**
 * Lowers one input unit (RPF): unpacking, alpha, mask and raster operation, colour key, colour
 * conversion and multiplier.
 */
final class SourceUnit {
  private static final int OPAQUE = 255;
  private static final int TOP_BIT = 128;

  /** Indexed by {@code cext} or {@code aext}. */
  private static final List<Widening> WIDENINGS =
      List.of(Widening.ZEROS, Widening.REPEAT, Widening.ZEROS_BUT_FULL);

  private final VspSource source;
  private final AlphaUnit alpha;
  private final int index;
  private final JobInputs inputs;
  private final TableDecoder tables;

  SourceUnit(VspSource source, int index, JobInputs inputs, TableDecoder tables) {
    this.source = source;
    this.alpha = Objects.requireNonNull(source.alpha());
    this.index = index;
    this.inputs = inputs;
    this.tables = tables;
  }

  PipelineBuilder picture() {
    int width = Math.max(source.width(), source.widthEx());
    int height = Math.max(source.height(), source.heightEx());
    if (source.vir() == Vsp.VSP_VIR) {
      // A virtual source takes its alpha from the top byte of vircolor; the driver ignores afix.
      ColorFamily family = FormatMapping.storedFamily(source);
      return multiply(
          Pipeline.solid(family, width, height, (int) source.vircolor(), Convention.HARDWARE));
    }
    PipelineBuilder keyed = key(mask(selectAlpha(unpack())));
    PipelineBuilder picture =
        multiply(FormatMapping.convert(keyed, source, FormatMapping.innerFamily(source)));
    boolean extended = width > source.width() || height > source.height();
    // tile() also forces chroma upsampling here, before a later crop can remove the neighbours that
    // interpolation needs.
    return extended || source.cipm() == Vsp.VSP_CIPM_BI_LINEAR
        ? picture.tile(width, height)
        : picture;
  }

  private PipelineBuilder unpack() {
    PipelineBuilder stored = read(new JobInputs.Role(index, false));
    if (FormatStorage.isIndexed(source.format())) {
      return stored.palette(FormatMapping.storedFamily(source), tables.palette(index));
    }
    if (FormatStorage.isYuv(source.format())) {
      boolean holds = source.cipm() == Vsp.VSP_CIPM_0_HOLD;
      return stored.chromaFilter(holds ? ChromaFilter.NEAREST : ChromaFilter.BILINEAR);
    }
    int aext = alpha.asel() == Vsp.VSP_ALPHA_NUM1 ? alpha.aext() : Vsp.VSP_AEXT_COPY;
    return stored.widen(WIDENINGS.get(source.cext()), WIDENINGS.get(aext));
  }

  private PipelineBuilder selectAlpha(PipelineBuilder picture) {
    boolean packed =
        !FormatStorage.isYuv(source.format()) && !FormatStorage.isIndexed(source.format());
    return switch (alpha.asel()) {
      case Vsp.VSP_ALPHA_NUM1 -> picture;
      case Vsp.VSP_ALPHA_NUM2 -> picture.alpha(alphaPlane());
      case Vsp.VSP_ALPHA_NUM3 ->
          packed ? picture.mapAlpha(this::expandOneBitAlpha) : picture.alpha(OPAQUE);
      case Vsp.VSP_ALPHA_NUM4 -> picture.alpha(alphaPlane()).mapAlpha(this::expandOneBitAlpha);
      default -> picture.alpha(alpha.afix());
    };
  }

  private int expandOneBitAlpha(int level) {
    return level < TOP_BIT ? alpha.anum0() : alpha.anum1();
  }

  private PipelineBuilder read(JobInputs.Role role) {
    return Pipeline.from(inputs.frame(role).layout(), Convention.HARDWARE);
  }

  private PipelineBuilder alphaPlane() {
    PipelineBuilder bytes = read(new JobInputs.Role(index, true));
    return source.alphaPlaneBits() == 1 ? bytes.unpackBits(source.width()) : bytes;
  }

  private PipelineBuilder mask(PipelineBuilder picture) {
    Irop irop = alpha.irop();
    if (irop == null || irop.opMode() == Vsp.VSP_IROP_NOP) {
      return picture;
    }
    RasterOp op = BlendMapping.rasterOp(irop.opMode());
    int ifZero = (int) irop.iropColor0();
    int ifOne = (int) irop.iropColor1();
    if (!irop.readsMaskPlane()) {
      return picture.rasterOpOnMatch(
          op, (int) irop.compColor() & Hardware.COLOR_MASK, ifZero, ifOne);
    }
    return picture.rasterOp(op, alphaPlane(), ifZero, ifOne);
  }

  private PipelineBuilder key(PipelineBuilder picture) {
    var key = alpha.ckey();
    if (key == null) {
      return picture;
    }
    int first = (int) key.color1();
    int second = (int) key.color2();
    return switch (key.mode()) {
      case Vsp.VSP_CKEY_TRANS_COLOR1 -> picture.key(new ColorKey.Transparent(first));
      case Vsp.VSP_CKEY_TRANS_COLOR2 ->
          picture.key(new ColorKey.Transparent(second)).key(new ColorKey.Transparent(first));
      case Vsp.VSP_CKEY_MATCHED_COLOR -> picture.key(new ColorKey.Replace(first, second));
      case Vsp.VSP_CKEY_LUMA_THRESHOLD ->
          picture.family() == ColorFamily.YCBCR
              ? picture.key(
                  new ColorKey.DarkLuma(
                      (first >> Hardware.SECOND_CHANNEL_SHIFT) & 0xFF,
                      first >>> Hardware.ALPHA_SHIFT))
              : picture;
      default -> picture;
    };
  }

  private PipelineBuilder multiply(PipelineBuilder picture) {
    Multiplier unit = alpha.mult();
    if (unit == null || picture.family() != ColorFamily.RGB) {
      return picture;
    }
    return picture.multiply(
        (unit.pMmd() & Vsp.VSP_MULT_RATIO) != 0 ? unit.ratio() : OPAQUE,
        (unit.pMmd() & Vsp.VSP_MULT_ALPHA) != 0,
        unit.aMmd() == Vsp.VSP_MULT_RATIO ? unit.ratio() : OPAQUE);
  }
}
