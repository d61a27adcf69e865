package dev.softvsp.rcar.constant;

/** The {@code R_VSPM_} codes, which come from the manager itself and not from a driver. */
public enum ManagerResult implements ResultCode {
  OK(Vspm.R_VSPM_OK),
  NG(Vspm.R_VSPM_NG),
  PARAERR(Vspm.R_VSPM_PARAERR),
  QUE_FULL(Vspm.R_VSPM_QUE_FULL),
  ALREADY_USED(Vspm.R_VSPM_ALREADY_USED),
  OCCUPY_CH(Vspm.R_VSPM_OCCUPY_CH),
  DRIVER_ERR(Vspm.R_VSPM_DRIVER_ERR);

  private final int number;

  ManagerResult(int number) {
    this.number = number;
  }

  @Override
  public int number() {
    return number;
  }

  @Override
  public String cName() {
    return "R_VSPM_" + name();
  }
}
