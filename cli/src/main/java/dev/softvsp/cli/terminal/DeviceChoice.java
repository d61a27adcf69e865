package dev.softvsp.cli.terminal;

import dev.softvsp.rcar.Device;
import java.util.List;

/** Parses {@code --device}. */
public final class DeviceChoice extends Choice<Device> {
  public static final String WORDS = "full|h3|m3|m3n|e3";

  public DeviceChoice() {
    super(WORDS, List.of(Device.FULL, Device.H3, Device.M3, Device.M3N, Device.E3));
  }
}
