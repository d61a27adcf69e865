package dev.softvsp.rcar.constant;

/** The {@code E_FDP_PARA_} codes that the driver can return through the manager. */
public enum FdpError implements ResultCode {
  REFBUF(-253),
  FDPGO(-301),
  FPROCPAR(-302),
  SEQPAR(-303),
  INPIC(-305),
  OUTBUF(-306),
  SEQMODE(-307),
  TELECINEMODE(-308),
  INWIDTH(-309),
  INHEIGHT(-310),
  PICWIDTH(-314),
  PICHEIGHT(-315),
  CHROMA(-316),
  PROGSEQ(-317),
  PICSTRUCT(-318),
  REPEATTOP(-319),
  BUFREFRD0(-321),
  BUFREFRD1(-322),
  BUFREFRD2(-323),
  LASTSTART(-329),
  CF(-330),
  INTERPOLATED(-331),
  OUTFORMAT(-332),
  SRC_ADDR(-350),
  SRC_ADDR_C0(-351),
  SRC_ADDR_C1(-352),
  SRC_STRIDE(-353),
  SRC_STRIDE_C(-354),
  DST_ADDR(-355),
  DST_ADDR_C0(-356),
  DST_ADDR_C1(-357),
  DST_STRIDE(-358),
  DST_STRIDE_C(-359),
  STLMSK_ADDR(-360),
  FCNL(-400),
  TLEN(-401),
  FCP_POS(-402),
  FCP_STRIDE(-403),
  BA_ANC(-404),
  BA_REF(-405);

  private final int number;

  FdpError(int number) {
    this.number = number;
  }

  @Override
  public int number() {
    return number;
  }

  @Override
  public String cName() {
    return "E_FDP_PARA_" + name();
  }
}
