package dev.softvsp.rcar.check;

import dev.softvsp.rcar.constant.ResultCode;

/**
 * Thrown at the first member of a job that breaks a rule, with the result code that a C program
 * would get. It is an expected outcome, so it has no stack trace.
 */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient ResultCode code;
  private final String path;
  private final String value;
  private final String rule;

  public Refusal(ResultCode code, String path, Object value, String rule) {
    super(path + " is " + value + "; " + rule, null, false, false);
    this.code = code;
    this.path = path;
    this.value = value.toString();
    this.rule = rule;
  }

  public ResultCode code() {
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
