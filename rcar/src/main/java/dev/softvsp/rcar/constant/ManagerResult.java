package dev.softvsp.rcar.constant;

/** The manager's own results that a job can get from a check or a run. */
public enum ManagerResult implements Code {
  OK(Vspm.R_VSPM_OK),
  PARAERR(Vspm.R_VSPM_PARAERR),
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
