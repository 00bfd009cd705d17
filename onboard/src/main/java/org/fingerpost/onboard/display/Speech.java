package org.fingerpost.onboard.display;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Has a program say the news, which it gets on standard input. Only the newest phrase waits. */
public final class Speech implements Display {
  private static final Logger LOG = LoggerFactory.getLogger(Speech.class);
  private static final int LONGEST_SECONDS = 20;

  private final List<String> command;
  private final BlockingQueue<String> waiting = new ArrayBlockingQueue<>(1);
  private boolean failing;

  /** The command's words are separated by spaces. No shell is involved. */
  public static Speech start(String command) {
    Speech speech = new Speech(List.of(command.strip().split(" +", -1)));
    Thread thread = new Thread(speech::run, "speech");
    thread.setDaemon(true);
    thread.start();
    return speech;
  }

  private Speech(List<String> command) {
    this.command = command;
  }

  @Override
  public void show(Update update) {
    if (update.isNews()) {
      waiting.clear();
      waiting.add(
          update
              .guidance()
              .text()
              .replaceFirst("^(In \\d+) m\\b", "$1 metres")
              .replaceFirst("^(In [\\d.]+) km\\b", "$1 kilometres"));
    }
  }

  private void run() {
    try {
      while (true) {
        Optional<String> problem = say(waiting.take());
        if (problem.isPresent() && !failing) {
          LOG.warn("Cannot speak through {}: {}", command.get(0), problem.get());
        }
        failing = problem.isPresent();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Optional<String> say(String phrase) throws InterruptedException {
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      try {
        try (OutputStream text = process.getOutputStream()) {
          text.write((phrase + "\n").getBytes(UTF_8));
        }
        boolean said =
            process.waitFor(LONGEST_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0;
        return said ? Optional.empty() : Optional.of("it failed, or did not end");
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
