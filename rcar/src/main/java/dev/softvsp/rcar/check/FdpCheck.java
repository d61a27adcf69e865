package dev.softvsp.rcar.check;

import dev.softvsp.frame.FrameLayout;
import dev.softvsp.frame.PixelFormat;
import dev.softvsp.rcar.constant.Fdp;
import dev.softvsp.rcar.constant.FdpError;
import dev.softvsp.rcar.constant.Hardware;
import dev.softvsp.rcar.struct.Fcp;
import dev.softvsp.rcar.struct.FdpImage;
import dev.softvsp.rcar.struct.FdpInit;
import dev.softvsp.rcar.struct.FdpPicture;
import dev.softvsp.rcar.struct.FdpProcess;
import dev.softvsp.rcar.struct.FdpReferences;
import dev.softvsp.rcar.struct.FdpSequence;
import dev.softvsp.rcar.struct.FdpStart;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The FDP driver's checks of one entry, in the driver's order. */
public final class FdpCheck {
  private static final StructPath INIT = new StructPath("fdp_init");
  private static final int MIN_FRAME_SIZE = 32;

  /** The values of {@code picture_structure}, from MPEG-2. The bottom field is 2. */
  private static final int TOP_FIELD_PICTURE = 1;

  private static final int FRAME_PICTURE = 3;

  private final StructPath at;
  private final FdpProcess process;
  private final FdpSequence sequence;

  private FdpCheck(StructPath at, FdpProcess process, FdpSequence sequence) {
    this.at = at;
    this.process = process;
    this.sequence = sequence;
  }

  /**
   * Returns what the entry does, or null for {@code FDP_NOGO}.
   *
   * @param lastSequence the handle's last accepted {@code seq_par}
   * @throws Refusal at the first broken rule
   */
  public static @Nullable FdpEntry check(
      String path, FdpStart start, @Nullable FdpSequence lastSequence, @Nullable FdpInit init) {
    StructPath entry = new StructPath(path);
    entry.oneOf(FdpError.FDPGO, "fdpgo", start.fdpgo(), "FDP_NOGO", "FDP_GO");
    if (start.fdpgo() == Fdp.FDP_NOGO) {
      return null;
    }
    StructPath at = entry.in("fproc_par");
    FdpProcess process = at.present(FdpError.FPROCPAR, start.fprocPar(), "FDP_GO needs it");
    FdpSequence sequence =
        at.in("seq_par")
            .present(
                FdpError.SEQPAR,
                process.seqPar() == null ? lastSequence : process.seqPar(),
                "no earlier entry has started a sequence");
    return new FdpCheck(at, process, sequence).entry(init);
  }

  private FdpEntry entry(@Nullable FdpInit init) {
    sequence();
    FdpPicture picture = picture();
    at.range(FdpError.LASTSTART, "last_seq_indicator", process.lastSeqIndicator(), 0, 1);
    List<Long> masks = isInterlacedWith(Fdp.FDP_TC_OFF) ? stillMasks(init) : List.of();

    int rows = isProgressive() ? sequence.inHeight() : 2 * sequence.inHeight();
    FrameLayout frame =
        FrameLayout.of(
            format(at, FdpError.OUTFORMAT, "out_format", process.outFormat()),
            sequence.inWidth(),
            rows);
    StructPath outAt = at.in("out_buf");
    FdpImage out = outAt.present(FdpError.OUTBUF, process.outBuf(), "an output is needed");
    FdpPlanes output = FdpImageCheck.OUTPUT.check(outAt, out, frame);

    FdpReferences fields =
        at.in("ref_buf").present(FdpError.REFBUF, process.refBuf(), "an input is needed");
    StructPath inAt = at.in("ref_buf.cur_buf");
    FdpImage in = inAt.present(FdpError.BUFREFRD1, fields.curBuf(), "an input is needed");
    FrameLayout field =
        FrameLayout.of(
            FdpPlanes.FORMATS.get(picture.chromaFormat()), sequence.inWidth(), sequence.inHeight());
    FdpPlanes current = FdpImageCheck.INPUT.check(inAt, in, field);

    Fcp fcp = process.fcpPar();
    if (fcp != null) {
      FcpCheck compressor = new FcpCheck(at, fcp);
      compressor.output(process.outFormat(), out);
      compressor.input(picture.chromaFormat(), in);
    }
    List<FdpPlanes> neighbours =
        neighbours(picture, fields).stream().map(it -> it.check(at, fields, fcp, current)).toList();
    int parity = process.currentField();
    FdpPlanes mask =
        masks.isEmpty()
            ? null
            : current.stillMask(INIT, "hard_addr[" + parity + "]", masks.get(parity));
    return new FdpEntry(at.path(), process, sequence, current, neighbours, mask, output);
  }

  private boolean isProgressive() {
    return sequence.seqMode() == Fdp.FDP_SEQ_PROG;
  }

  /**
   * Returns whether the mode is {@code FDP_SEQ_INTER}, which may read neighbouring fields, with
   * this telecine mode.
   */
  private boolean isInterlacedWith(int telecineMode) {
    return sequence.seqMode() == Fdp.FDP_SEQ_INTER && sequence.telecineMode() == telecineMode;
  }

  private void sequence() {
    StructPath seq = at.in("seq_par");
    seq.oneOf(
        FdpError.SEQMODE,
        "seq_mode",
        sequence.seqMode(),
        "FDP_SEQ_PROG",
        "FDP_SEQ_INTER",
        "FDP_SEQ_INTER_2D");
    if (isProgressive()) {
      frameSize(seq, FdpError.INHEIGHT, "in_height", sequence.inHeight());
    } else {
      seq.range(
          FdpError.INHEIGHT,
          "in_height",
          sequence.inHeight(),
          MIN_FRAME_SIZE / 2,
          Hardware.MAX_SIZE / 2);
      at.oneOf(FdpError.CF, "current_field", process.currentField(), "FDP_CF_TOP", "FDP_CF_BOTTOM");
    }
    frameSize(seq, FdpError.INWIDTH, "in_width", sequence.inWidth());
    seq.oneOf(
        FdpError.TELECINEMODE,
        "telecine_mode",
        sequence.telecineMode(),
        "FDP_TC_OFF",
        "FDP_TC_FORCED_PULL_DOWN",
        "FDP_TC_INTERPOLATED_LINE");
    if (isInterlacedWith(Fdp.FDP_TC_INTERPOLATED_LINE)) {
      at.oneOf(
          FdpError.INTERPOLATED,
          "interpolated_line",
          process.interpolatedLine(),
          "FDP_DIM_PREV",
          "FDP_DIM_NEXT");
    }
  }

  private static void frameSize(StructPath seq, FdpError code, String member, int size) {
    seq.range(code, member, size, MIN_FRAME_SIZE, Hardware.MAX_SIZE);
    seq.require(size % 2 == 0, code, member, size, "it must be even");
  }

  private static PixelFormat format(StructPath struct, FdpError code, String member, int value) {
    struct.between(code, member, value, "FDP_YUV420", "FDP_YUV444_PLANAR");
    return FdpPlanes.FORMATS.get(value);
  }

  private FdpPicture picture() {
    StructPath pic = at.in("in_pic");
    FdpPicture picture =
        pic.present(FdpError.INPIC, process.inPic(), "it gives the input's format");
    format(pic, FdpError.CHROMA, "chroma_format", picture.chromaFormat());
    if (sequence.telecineMode() == Fdp.FDP_TC_FORCED_PULL_DOWN) {
      pic.require(
          picture.width() == sequence.inWidth(),
          FdpError.PICWIDTH,
          "width",
          picture.width(),
          "forced pull-down needs the sequence's in_width, " + sequence.inWidth());
      pic.require(
          picture.height() == sequence.inHeight(),
          FdpError.PICHEIGHT,
          "height",
          picture.height(),
          "forced pull-down needs the sequence's in_height, " + sequence.inHeight());
      pic.require(
          picture.progressiveSequence() == (isProgressive() ? 1 : 0),
          FdpError.PROGSEQ,
          "progressive_sequence",
          picture.progressiveSequence(),
          "it must be 1 with FDP_SEQ_PROG, and otherwise 0");
      pullDownFlags(pic, picture);
    }
    return picture;
  }

  private void pullDownFlags(StructPath pic, FdpPicture picture) {
    FdpError code = FdpError.REPEATTOP;
    int structure = picture.pictureStructure();
    pic.range(
        structure == 0 ? code : FdpError.PICSTRUCT,
        "picture_structure",
        structure,
        TOP_FIELD_PICTURE,
        FRAME_PICTURE);
    boolean isFrame = structure == FRAME_PICTURE;
    if (isProgressive()) {
      pic.require(
          isFrame,
          code,
          "picture_structure",
          structure,
          "a progressive sequence has only frames (3)");
      pic.require(
          picture.repeatFirstField() != 0 || picture.topFieldFirst() != 1,
          code,
          "top_field_first",
          1,
          "in a progressive sequence that needs repeat_first_field");
    } else {
      pic.require(
          isFrame || picture.progressiveFrame() != 1,
          code,
          "progressive_frame",
          1,
          "picture_structure says that the picture is a field");
    }
    pic.range(code, "repeat_first_field", picture.repeatFirstField(), 0, 1);
    pic.range(code, "top_field_first", picture.topFieldFirst(), 0, 1);
  }

  private static List<Long> stillMasks(@Nullable FdpInit init) {
    String rule = "FDP_SEQ_INTER with FDP_TC_OFF needs a still mask for each parity";
    List<Long> masks = INIT.present(FdpError.STLMSK_ADDR, init, rule).hardAddr();
    for (int i = 0; i < masks.size(); i++) {
      INIT.require(masks.get(i) != 0, FdpError.STLMSK_ADDR, "hard_addr[" + i + "]", 0, rule);
    }
    return masks;
  }

  /** Returns the fields that the entry reads besides the current one. */
  private List<NeighbourField> neighbours(FdpPicture picture, FdpReferences fields) {
    if (isInterlacedWith(Fdp.FDP_TC_INTERPOLATED_LINE)) {
      return List.of(
          process.interpolatedLine() == Fdp.FDP_DIM_PREV
              ? NeighbourField.PREV
              : NeighbourField.NEXT);
    }
    if (isInterlacedWith(Fdp.FDP_TC_FORCED_PULL_DOWN)) {
      boolean first = (process.currentField() == Fdp.FDP_CF_TOP) == (picture.topFieldFirst() == 1);
      NeighbourField partner = first ? NeighbourField.NEXT : NeighbourField.PREV;
      NeighbourField fallback = first ? NeighbourField.PREV : NeighbourField.NEXT;
      return List.of(!partner.isIn(fields) && fallback.isIn(fields) ? fallback : partner);
    }
    boolean motionAdaptive =
        isInterlacedWith(Fdp.FDP_TC_OFF)
            && NeighbourField.PREV.isIn(fields)
            && NeighbourField.NEXT.isIn(fields);
    return motionAdaptive ? List.of(NeighbourField.PREV, NeighbourField.NEXT) : List.of();
  }
}
