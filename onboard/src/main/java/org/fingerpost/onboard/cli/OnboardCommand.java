package org.fingerpost.onboard.cli;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.fingerpost.onboard.Advice;
import org.fingerpost.onboard.Announcer;
import org.fingerpost.onboard.Fix;
import org.fingerpost.onboard.Navigator;
import org.fingerpost.onboard.gps.NmeaStream;
import org.fingerpost.onboard.radio.Receiver;
import org.fingerpost.protocol.cli.Program;
import org.fingerpost.protocol.cli.Version;
import org.fingerpost.protocol.frame.DatagramReader;
import org.fingerpost.protocol.frame.Directory;
import org.fingerpost.protocol.frame.DirectoryFile;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.PlainText;
import org.fingerpost.protocol.signing.KeyFiles;
import org.fingerpost.protocol.signing.Verifier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code onboard} program. */
@Command(
    name = "onboard",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    showDefaultValues = true,
    sortOptions = false,
    description = "Listens to beacons and a GPS receiver, and tells the driver where to turn.",
    footer =
        "%nExample:%n  fingerpost onboard --key keys/signing.pub --to \"Old Town\" --nmea"
            + " /dev/ttyACM0")
public final class OnboardCommand implements Callable<Integer> {
  private static final int REMEMBERED_FRAMES = 1024;
  private static final int NO_FIX_SECONDS = 5;

  @Spec private CommandSpec command;

  @Option(
      names = "--key",
      required = true,
      paramLabel = "FILE",
      description = "The central's public key.")
  private Path key;

  @Option(
      names = "--directory",
      paramLabel = "FILE",
      description = "The destinations. Default: wait for them to come over the air.")
  private @Nullable Path directoryFile;

  @Option(
      names = "--to",
      paramLabel = "DESTINATION",
      description = "A name, part of one, or a number from --list.")
  private @Nullable String to;

  @Option(names = "--list", description = "List the destinations in --directory, and stop.")
  private boolean list;

  @Option(
      names = "--nmea",
      paramLabel = "FILE",
      defaultValue = "-",
      description = "NMEA sentences: a device, a log, or - for standard input.")
  private Path nmea;

  @Option(
      names = "--listen",
      paramLabel = "HOST:PORT",
      defaultValue = "127.0.0.1:47830",
      description = "Where datagrams arrive. To hear broadcasts, the host must be 0.0.0.0.")
  private InetSocketAddress listen;

  public static void main(String[] args) {
    Program.main(new OnboardCommand(), args);
  }

  @Override
  public Integer call() throws InterruptedException {
    Verifier verifier = Verifier.of(KeyFiles.readPublic(key)).remembering(REMEMBERED_FRAMES);
    Directory installed =
        directoryFile == null
            ? null
            : DirectoryFile.read(directoryFile, new DatagramReader(verifier));
    if (list && installed != null) {
      for (int i = 0; i < installed.destinations().size(); i++) {
        command
            .commandLine()
            .getOut()
            .println(i + 1 + "\t" + PlainText.line(installed.destinations().get(i).name()));
      }
      return 0;
    }
    if (list || to == null) {
      throw new InputException("give --to, or --list with --directory");
    }
    Navigator navigator = new Navigator(verifier, installed);
    try (Receiver receiver = new Receiver(listen, navigator::hear)) {
      command
          .commandLine()
          .getErr()
          .println("Listening on " + listen.getHostString() + ":" + receiver.address().getPort());
      guide(navigator, new DestinationQuery(to));
    }
    command.commandLine().getErr().println(navigator.tally());
    return 0;
  }

  private void guide(Navigator navigator, DestinationQuery query) throws InterruptedException {
    BlockingQueue<Fix> fixes = new LinkedBlockingQueue<>(64);
    FutureTask<Void> gps = new FutureTask<>(() -> readFixes(fixes), null);
    Thread thread = new Thread(gps, "gps");
    thread.setDaemon(true);
    thread.start();
    Announcer announcer = new Announcer();
    boolean chosen = false;
    for (int silentSeconds = 0; !gps.isDone() || !fixes.isEmpty(); ) {
      if (!chosen && navigator.directory().isPresent()) {
        navigator.driveTo(query.in(navigator.directory().orElseThrow()));
        chosen = true;
      }
      Fix fix = fixes.poll(1, TimeUnit.SECONDS);
      silentSeconds = fix == null ? silentSeconds + 1 : 0;
      if (fix != null || silentSeconds >= NO_FIX_SECONDS) {
        announcer
            .announce(fix == null ? Advice.None.NO_FIX : navigator.advise(fix))
            .ifPresent(command.commandLine().getOut()::println);
      }
    }
    try {
      gps.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  private void readFixes(BlockingQueue<Fix> fixes) {
    try (InputStream in =
        nmea.toString().equals("-")
            ? System.in
            : new BufferedInputStream(Files.newInputStream(nmea))) {
      NmeaStream.read(in, Files.isRegularFile(nmea), fixes::offer);
    } catch (IOException e) {
      throw InputException.of(nmea, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
