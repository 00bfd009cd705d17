package org.fingerpost.central.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fingerpost.central.network.Findings;
import org.fingerpost.protocol.io.PlainText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command's results: lines for people, or with {@code --json} one object and nothing else. */
public final class Report {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--json",
      order = 100,
      description = "Print one JSON object, and send all else to standard error.")
  private boolean json;

  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  /** Takes what Jackson can write. Keys are in snake case, with the unit last. */
  public Report put(String key, @Nullable Object value) {
    values.put(key, value instanceof Double number && !Double.isFinite(number) ? null : value);
    return this;
  }

  public boolean isJson() {
    return json;
  }

  /** A line for people, which stays out of the JSON's way. */
  public void say(String line) {
    (json ? command.commandLine().getErr() : command.commandLine().getOut())
        .println(PlainText.line(line));
  }

  /** Progress and warnings. */
  public void note(String line) {
    command.commandLine().getErr().println(PlainText.line(line));
  }

  public void warn(Findings findings) {
    findings.all().forEach(finding -> note("note: " + finding));
  }

  public void print() {
    if (json) {
      command.commandLine().getOut().println(new ObjectMapper().valueToTree(values));
      return;
    }
    int width = values.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
    values.forEach((key, value) -> print(key, value, width));
  }

  private void print(String key, @Nullable Object value, int width) {
    if (value instanceof Map<?, ?> parts) {
      say(key.replace('_', ' '));
      parts.forEach((part, figure) -> print("  " + part, figure, width));
    } else {
      say(key.replace('_', ' ') + " ".repeat(Math.max(2, width - key.length())) + text(value));
    }
  }

  private static String text(@Nullable Object value) {
    if (value instanceof Double number) {
      return BigDecimal.valueOf(number)
          .round(new MathContext(5))
          .stripTrailingZeros()
          .toPlainString();
    }
    if (value instanceof List<?> list) {
      return list.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }
    return value == null ? "-" : value.toString();
  }
}
