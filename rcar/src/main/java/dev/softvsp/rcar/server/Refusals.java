package dev.softvsp.rcar.server;

import dev.softvsp.manager.Engine;
import dev.softvsp.manager.RefusedException;
import dev.softvsp.rcar.check.Refusal;
import dev.softvsp.rcar.constant.ManagerResult;
import dev.softvsp.rcar.constant.ResultCode;
import dev.softvsp.rcar.constant.Vspm;

/** Gives the manager's refusals their C codes, members and rules. */
final class Refusals {
  /** {@code E_VSP_INVALID_STATE} and {@code E_FDP_INVALID_STATE} have the same number. */
  private static final int INVALID_STATE = -105;

  private record Busy(int number, String cName) implements ResultCode {}

  private Refusals() {}

  static Refusal parameter(String member, Object value, String rule) {
    return new Refusal(ManagerResult.PARAERR, member, value, rule);
  }

  /** Returns the engine that a {@code type} names. */
  static Engine engine(String member, long type) {
    if (type != Vspm.VSPM_TYPE_VSP_AUTO && type != Vspm.VSPM_TYPE_FDP_AUTO) {
      throw parameter(member, type, "it must be VSPM_TYPE_VSP_AUTO (0) or VSPM_TYPE_FDP_AUTO (1)");
    }
    return type == Vspm.VSPM_TYPE_VSP_AUTO ? Engine.VSP : Engine.FDP;
  }

  /**
   * Translates the manager's reason for refusing a call, on a handle whose {@code use_ch} is {@code
   * channels}.
   */
  static Refusal of(RefusedException.Reason reason, Engine engine, long channels) {
    return switch (reason) {
      case NO_SUCH_CHANNEL ->
          channelRefusal(
              ManagerResult.PARAERR, channels, "the device has no such " + engine + " channel");
      case ALREADY_CLAIMED ->
          channelRefusal(
              ManagerResult.ALREADY_USED, channels, "other handles occupy all those channels");
      case CHANNELS_CLAIMED ->
          channelRefusal(
              ManagerResult.OCCUPY_CH, channels, "other handles occupy all those channels");
      case NO_ABLE_CHANNEL ->
          channelRefusal(
              ManagerResult.PARAERR, channels, "those that could run the job are occupied");
      case BUSY ->
          channelRefusal(
              new Busy(INVALID_STATE, "E_" + engine + "_INVALID_STATE"),
              channels,
              "the occupied channel is running a job");
      case WRONG_ENGINE ->
          parameter("job.type", "not VSPM_TYPE_" + engine + "_AUTO", "it must be the handle's");
      case TABLE_FULL ->
          new Refusal(
              ManagerResult.QUE_FULL, "the job table", "full", "32 jobs are waiting or running");
      case CLOSED -> new Refusal(ManagerResult.NG, "the manager", "closed", "it takes no more");
    };
  }

  static Refusal overloaded(OutOfMemoryError cause) {
    return new Refusal(
        ManagerResult.NG, "the manager", "out of threads or memory", FailureText.cause(cause));
  }

  private static Refusal channelRefusal(ResultCode code, long channels, String rule) {
    return new Refusal(code, "init.use_ch", "0x" + Long.toHexString(channels), rule);
  }

  static String logLine(Refusal refusal) {
    return logLine(refusal.code(), String.valueOf(refusal.getMessage()));
  }

  static String logLine(ResultCode code, String why) {
    return code.number() + " " + code.cName() + " " + why;
  }
}
