package dev.softvsp.dist;

import dev.softvsp.cli.Main;
import dev.softvsp.cli.convert.ConvertCommand;
import dev.softvsp.cli.histogram.HistogramCommand;
import dev.softvsp.cli.inspect.FormatsCommand;
import dev.softvsp.cli.inspect.InfoCommand;
import dev.softvsp.cli.job.CheckCommand;
import dev.softvsp.cli.job.RunCommand;
import dev.softvsp.cli.manager.ExecCommand;
import dev.softvsp.cli.manager.ServeCommand;
import dev.softvsp.cli.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the completion script for bash and zsh: {@code FILE}. */
final class Completion {
  private Completion() {}

  static void main(String[] args) throws IOException {
    Files.writeString(Path.of(args[0]), AutoComplete.bash("softvsp", commands()));
  }

  /** Returns the model of every command and flag. */
  static CommandLine commands() {
    Terminal terminal = Terminal.system();
    return new CommandLine(Main.class)
        .addSubcommand("convert", new ConvertCommand(terminal))
        .addSubcommand("histogram", new HistogramCommand(terminal))
        .addSubcommand("check", new CheckCommand(terminal))
        .addSubcommand("run", new RunCommand(terminal))
        .addSubcommand("exec", new ExecCommand(terminal))
        .addSubcommand("serve", new ServeCommand(terminal))
        .addSubcommand("info", new InfoCommand(terminal))
        .addSubcommand("formats", new FormatsCommand(terminal));
  }
}
