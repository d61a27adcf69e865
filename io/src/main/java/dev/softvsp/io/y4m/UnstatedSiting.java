package dev.softvsp.io.y4m;

import dev.softvsp.frame.ChromaSiting;

/**
 * What to write for 4:2:0 whose input gave no chroma siting, so that the output gives none either.
 *
 * @param assumed the siting that the input was taken to have
 * @param tag what stands for the {@code C} tag while the frames keep that siting; may be empty
 */
public record UnstatedSiting(ChromaSiting assumed, String tag) {
  /** For raw video. To FFmpeg this is 4:2:0 of unknown siting, and we read back what we assumed. */
  public static final UnstatedSiting RAW = new UnstatedSiting(ChromaSiting.LEFT, "XYSCSS=420MPEG2");
}
