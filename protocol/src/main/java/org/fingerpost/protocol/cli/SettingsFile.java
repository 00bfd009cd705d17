package org.fingerpost.protocol.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.PlainText;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * A command's options in a TOML file: {@code report_folder = "in"} for {@code --report-folder in}.
 * The command line wins over it, and its paths start from its own folder.
 */
public final class SettingsFile {
  private static final Set<String> NOT_SETTINGS =
      Set.of("help", "version", "config", "example_config", "check", "list");
  private static final Pattern NOT_A_PATH =
      Pattern.compile("town|grid:.*|rush-hour|free-flow|all|none|-?\\d+");
  private static final int LARGEST = 1 << 16;

  private final Path file;
  private final Map<String, Integer> lines = new HashMap<>();

  /**
   * Sets the command's options. The supplier makes blank ones of its kind, to try each value on.
   */
  SettingsFile(Path file, Charset charset, CommandSpec command, Supplier<Object> blank) {
    this.file = file;
    TomlParseResult toml = parse(charset);
    Map<String, ArgSpec> settings = settings(command);
    for (String written : toml.keySet()) {
      int line = requireNonNull(toml.inputPositionOf(List.of(written))).line();
      String key = written.replace('-', '_');
      ArgSpec setting = settings.get(key);
      if (setting == null) {
        throw InputException.at(
            file,
            line,
            PlainText.quoted(written)
                + " is not a setting; did you mean "
                + nearest(key, settings.keySet())
                + "?");
      }
      Object value = convert(key, setting, requireNonNull(toml.get(List.of(written))), line, blank);
      if (setting.originalStringValues().isEmpty()) {
        setting.setValue(value);
        lines.put("--" + key.replace('_', '-'), line);
      }
    }
  }

  /** A file with every setting, its meaning, and its default or an example, all commented out. */
  public static String example(CommandSpec command) {
    StringBuilder text =
        new StringBuilder(
            "# Settings for \"fingerpost %s --config FILE\". Paths start from this file's folder.\n"
                .formatted(command.name()));
    settings(command)
        .forEach(
            (key, setting) -> {
              String value =
                  setting.type() == boolean.class
                      ? "false"
                      : requireNonNullElse(setting.defaultValue(), setting.paramLabel());
              text.append("\n# ")
                  .append(String.join(" ", setting.description()))
                  .append('\n')
                  .append(
                      setting.isPositional()
                          ? key + " = \"town\""
                          : "#"
                              + key
                              + " = "
                              + (value.matches("\\d+|false") ? value : '"' + value + '"'))
                  .append('\n');
            });
    return text.toString();
  }

  /** Makes an error about an option point to the line that set it. */
  InputException locate(InputException problem) {
    String message = String.valueOf(problem.getMessage());
    String option = message.split(" ", 2)[0];
    Integer line = lines.get(option);
    return line == null
        ? problem
        : InputException.at(
            file, line, option.substring(2).replace('-', '_') + message.substring(option.length()));
  }

  private TomlParseResult parse(Charset charset) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(LARGEST + 1);
      String text = new String(bytes, charset).replace("\uFEFF", "");
      if (bytes.length > LARGEST || text.chars().filter(c -> c == '[' || c == '{').count() > 100) {
        throw InputException.in(file, "too large or too deeply nested for a settings file");
      }
      TomlParseResult toml = Toml.parse(text);
      toml.errors().stream()
          .findFirst()
          .ifPresent(
              error -> {
                throw InputException.at(
                    file,
                    error.position().line(),
                    "not valid TOML (text needs quotes): " + error.getMessage());
              });
      return toml;
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private Object convert(
      String key, ArgSpec setting, Object value, int line, Supplier<Object> blank) {
    if (!(value instanceof String
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof LocalTime)) {
      throw InputException.at(file, line, key + " must be a single value");
    }
    String text = value.toString();
    boolean isPath =
        setting.type() == Path.class
            || ((setting.isPositional() || setting.paramLabel().contains("FILE"))
                && !NOT_A_PATH.matcher(text).matches());
    CommandLine trial = Program.commandLine(blank.get());
    try {
      String resolved = isPath ? file.resolveSibling(text).toString() : text;
      trial.parseArgs(
          setting instanceof OptionSpec option
              ? new String[] {option.longestName() + "=" + resolved}
              : new String[] {"--", resolved});
      return requireNonNull(settings(trial.getCommandSpec()).get(key)).getValue();
    } catch (CommandLine.ParameterException | InvalidPathException e) {
      throw InputException.at(
          file,
          line,
          key
              + " cannot be "
              + PlainText.quoted(text)
              + ". "
              + String.join(" ", setting.description()));
    }
  }

  private static Map<String, ArgSpec> settings(CommandSpec command) {
    Map<String, ArgSpec> settings = new LinkedHashMap<>();
    command
        .positionalParameters()
        .forEach(
            parameter -> settings.put(parameter.paramLabel().toLowerCase(Locale.ROOT), parameter));
    command.options().stream()
        .sorted(Comparator.comparingInt(OptionSpec::order))
        .forEach(
            option -> settings.put(option.longestName().substring(2).replace('-', '_'), option));
    settings.keySet().removeAll(NOT_SETTINGS);
    return settings;
  }

  private static String nearest(String key, Set<String> known) {
    String lower = key.toLowerCase(Locale.ROOT);
    return known.stream()
        .min(
            Comparator.comparingDouble(
                each ->
                    LevenshteinDistance.getDefaultInstance().apply(lower, each)
                        / (lower.startsWith(each) ? 4.0 : 1)))
        .orElseThrow();
  }
}
