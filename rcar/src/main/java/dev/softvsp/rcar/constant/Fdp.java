package dev.softvsp.rcar.constant;

/**
 * The values of the members of the FDP's (de-interlacer's) and FCP's (frame compressor's) structs.
 */
public final class Fdp {
  public static final int FDP_STAT_NO_INIT = 0;
  public static final int FDP_STAT_INIT = 1;
  public static final int FDP_STAT_READY = 2;
  public static final int FDP_STAT_RUN = 3;
  public static final int FDP_NOGO = 0;
  public static final int FDP_GO = 1;
  public static final int FDP_CF_TOP = 0;
  public static final int FDP_CF_BOTTOM = 1;
  public static final int FDP_DIM_PREV = 3;
  public static final int FDP_DIM_NEXT = 4;
  public static final int FDP_YUV420 = 0;
  public static final int FDP_YUV420_PLANAR = 1;
  public static final int FDP_YUV420_NV21 = 2;
  public static final int FDP_YUV422_NV16 = 3;
  public static final int FDP_YUV422_YUY2 = 4;
  public static final int FDP_YUV422_UYVY = 5;
  public static final int FDP_YUV422_PLANAR = 6;
  public static final int FDP_YUV444_PLANAR = 7;
  public static final int FDP_YUV420_YV12 = 1;
  public static final int FDP_YUV420_YU12 = 1;
  public static final int FDP_YUV422_YV16 = 6;
  public static final int FDP_SEQ_PROG = 0;
  public static final int FDP_SEQ_INTER = 1;
  public static final int FDP_SEQ_INTERH = 2;
  public static final int FDP_SEQ_INTER_2D = 3;
  public static final int FDP_SEQ_INTERH_2D = 4;
  public static final int FDP_TC_OFF = 0;
  public static final int FDP_TC_ON = 1;
  public static final int FDP_TC_FORCED_PULL_DOWN = 2;
  public static final int FDP_TC_INTERPOLATED_LINE = 3;
  public static final int FCP_FCNL_DISABLE = 0;
  public static final int FCP_FCNL_ENABLE = 1;
  public static final int FCP_TL_DISABLE = 0;
  public static final int FCP_TL_ENABLE = 1;

  private Fdp() {}
}
