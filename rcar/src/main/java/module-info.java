import org.jspecify.annotations.NullMarked;

/** Checks and runs jobs written for Renesas's R-Car VSP Manager. */
@NullMarked
@SuppressWarnings("module") // The command is compiled after it.
module dev.softvsp.rcar {
  requires transitive dev.softvsp.core;
  requires tools.jackson.core;

  exports dev.softvsp.rcar;
  exports dev.softvsp.rcar.client to
      dev.softvsp.cli;
}
