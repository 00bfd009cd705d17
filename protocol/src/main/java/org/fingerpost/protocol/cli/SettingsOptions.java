package org.fingerpost.protocol.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fingerpost.protocol.io.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of a program that can take its settings from a {@link SettingsFile}. */
public final class SettingsOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--config",
      order = 1,
      paramLabel = "FILE",
      description = "A TOML file with any of these options.")
  private @Nullable Path file;

  @Option(
      names = "--check",
      order = 2,
      description = "Read the settings and the files that they name, and stop.")
  private boolean check;

  public boolean onlyCheck() {
    return check;
  }

  /**
   * Reads the file, if there is one, and does the work. An error about an option then names the
   * line that set it.
   */
  public void run(Function<Path, Charset> charset, Supplier<Object> blankCommand, Program.Work work)
      throws InterruptedException {
    SettingsFile settings =
        file == null ? null : new SettingsFile(file, charset.apply(file), command, blankCommand);
    try {
      work.run();
    } catch (InputException e) {
      throw settings == null ? e : settings.locate(e);
    }
  }
}
