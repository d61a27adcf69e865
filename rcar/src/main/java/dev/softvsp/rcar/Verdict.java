package dev.softvsp.rcar;

import dev.softvsp.rcar.check.Findings;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.constant.ManagerResult;
import dev.softvsp.rcar.constant.ResultCode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells whether a job was accepted and, if not, which member broke which rule. */
public final class Verdict {
  private final @Nullable Refusal refusal;
  private final List<String> warnings;

  Verdict(Findings findings) {
    this.refusal = findings.refusal();
    this.warnings = findings.warnings();
  }

  /** Returns whether the code is 0. */
  public boolean isAccepted() {
    return refusal == null;
  }

  /** Returns the result that a C program would get, such as -223. */
  public int code() {
    return result().number();
  }

  /** Returns the code's C name, such as {@code E_VSP_PARA_IN_WIDTH}. */
  public String codeName() {
    return result().cName();
  }

  /** Returns the path of the member at fault, such as {@code vsp.src_par[0].width}, or "". */
  public String member() {
    return refusal == null ? "" : refusal.path();
  }

  /** Returns the value of the member at fault as text, or "" if the job was accepted. */
  public String value() {
    return refusal == null ? "" : refusal.value();
  }

  /** Returns the broken rule in words, or "" if the job was accepted. */
  public String rule() {
    return refusal == null ? "" : refusal.rule();
  }

  /**
   * Returns a warning for each thing in the job that the driver accepts but is probably a mistake.
   */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns one line: the code, its name, and for a refusal the member, its value and the rule. */
  @Override
  public String toString() {
    return code() + " " + codeName() + (refusal == null ? "" : " " + refusal.getMessage());
  }

  private ResultCode result() {
    return refusal == null ? ManagerResult.OK : refusal.code();
  }
}
