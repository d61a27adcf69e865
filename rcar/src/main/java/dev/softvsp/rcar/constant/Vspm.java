package dev.softvsp.rcar.constant;

/** The manager's results, modes, priorities and channel masks. */
public final class Vspm {
  public static final int R_VSPM_OK = 0;
  public static final int R_VSPM_NG = -1;
  public static final int R_VSPM_PARAERR = -2;
  public static final int R_VSPM_SEQERR = -3;
  public static final int R_VSPM_QUE_FULL = -4;
  public static final int R_VSPM_CANCEL = -5;
  public static final int R_VSPM_ALREADY_USED = -6;
  public static final int R_VSPM_OCCUPY_CH = -7;
  public static final int R_VSPM_DRIVER_ERR = -10;
  public static final long VSPM_EMPTY_CH = 0xFFFFFFFFL;
  public static final int VSPM_USE_CH0 = 1;
  public static final int VSPM_USE_CH1 = 2;
  public static final int VSPM_USE_CH2 = 4;
  public static final int VSPM_USE_CH3 = 8;
  public static final int VSPM_USE_CH4 = 16;
  public static final int VSPM_USE_CH5 = 32;
  public static final int VSPM_USE_CH6 = 64;
  public static final int VSPM_USE_CH7 = 128;
  public static final int VSPM_MODE_MUTUAL = 0;
  public static final int VSPM_MODE_OCCUPY = 1;
  public static final int VSPM_TYPE_VSP_AUTO = 0;
  public static final int VSPM_TYPE_FDP_AUTO = 1;
  public static final int VSPM_PRI_MAX = 126;
  public static final int VSPM_PRI_MIN = 1;
  public static final int VSPM_PRI_LOW = 32;
  public static final int VSPM_PRI_STD = 64;
  public static final int VSPM_PRI_HIGH = 96;
  public static final int VSPM_STATUS_WAIT = 1;
  public static final int VSPM_STATUS_ACTIVE = 2;
  public static final int VSPM_STATUS_NO_ENTRY = 3;

  private Vspm() {}
}
