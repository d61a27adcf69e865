package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.Code;

/** Ends a check or a run at the first member that breaks a rule. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Code code;
  private final String path;
  private final String value;
  private final String rule;

  public Refusal(Code code, String path, Object value, String rule) {
    super(path + " is " + value + "; " + rule, null, false, false);
    this.code = code;
    this.path = path;
    this.value = value.toString();
    this.rule = rule;
  }

  public Code code() {
    return code;
  }

  public String path() {
    return path;
  }

  public String value() {
    return value;
  }

  public String rule() {
    return rule;
  }
}
