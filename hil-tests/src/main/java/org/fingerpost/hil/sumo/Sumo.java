package org.fingerpost.hil.sumo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.fingerpost.protocol.io.PlainText;

/**
 * A running SUMO. Whatever it writes goes to one folder, and it ends when this is closed, or with
 * us.
 */
final class Sumo implements AutoCloseable {
  /** SUMO puts its prefix before a file's last name, so the prefix must climb to the root first. */
  private static final String TO_THE_ROOT = "../".repeat(40);

  private static final String TRIPS = "fingerpost-trips.xml";
  private static final String STATISTICS = "fingerpost-statistics.xml";
  private static final int PATIENCE_SECONDS = 30;

  private final Path folder;
  private final Path log;
  private final Process process;
  private final Thread killer;
  private final Traci traci = new Traci();

  Sumo(String program, Path configuration, List<String> options, Path folder)
      throws IOException, InterruptedException {
    this.folder = folder;
    log = folder.resolve("fingerpost-sumo.log");
    InetSocketAddress address = freeAddress();
    List<String> command =
        new ArrayList<>(List.of(program, "-c", configuration.toAbsolutePath().toString()));
    command.addAll(
        List.of(
            "--remote-port",
            Integer.toString(address.getPort()),
            "--output-prefix",
            TO_THE_ROOT + folder.toAbsolutePath() + "/",
            "--tripinfo-output",
            folder.resolve(TRIPS).toString(),
            "--statistic-output",
            folder.resolve(STATISTICS).toString(),
            "--no-step-log",
            "true",
            "--num-clients",
            "1",
            "--xml-validation",
            "never",
            "--xml-validation.net",
            "never",
            "--xml-validation.routes",
            "never"));
    command.addAll(options);
    try {
      process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
    } catch (IOException e) {
      traci.close();
      throw new IOException(
          "cannot start "
              + PlainText.quoted(program)
              + "; install SUMO, as with \"apt install sumo\", or name the program with --sumo",
          e);
    }
    killer = new Thread(() -> process.destroyForcibly().onExit().join());
    Runtime.getRuntime().addShutdownHook(killer);
    traci.connect(address, process::isAlive);
  }

  Reply ask(Request request) throws IOException, InterruptedException {
    Optional<Reply> reply = traci.ask(request);
    if (reply.isEmpty()) {
      throw failure();
    }
    return reply.get();
  }

  /** Ends the simulation, and reads what SUMO has written. */
  Trips finish() throws IOException, InterruptedException {
    ask(new Request().close()).confirm();
    if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) || process.exitValue() != 0) {
      throw failure();
    }
    return Trips.read(tripFile(), folder.resolve(STATISTICS));
  }

  Path tripFile() {
    return folder.resolve(TRIPS);
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
    traci.close();
    Runtime.getRuntime().removeShutdownHook(killer);
  }

  private IOException failure() throws IOException, InterruptedException {
    boolean ended = process.waitFor(5, TimeUnit.SECONDS);
    List<String> said =
        new String(Files.readAllBytes(log), UTF_8)
            .lines()
            .dropWhile(line -> !line.startsWith("Error"))
            .filter(line -> !line.startsWith("Quitting"))
            .limit(4)
            .map(String::strip)
            .toList();
    return new IOException(
        "SUMO "
            + (ended
                ? "ended early, with exit code " + process.exitValue()
                : "broke off the connection")
            + (said.isEmpty() ? "" : ": " + String.join(" ", said)));
  }

  private static InetSocketAddress freeAddress() throws IOException {
    try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return new InetSocketAddress(probe.getInetAddress(), probe.getLocalPort());
    }
  }
}
