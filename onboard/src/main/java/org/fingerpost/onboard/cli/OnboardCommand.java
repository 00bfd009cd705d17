package org.fingerpost.onboard.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.fingerpost.onboard.Destinations;
import org.fingerpost.onboard.InstalledAtlas;
import org.fingerpost.onboard.Navigator;
import org.fingerpost.onboard.display.Display;
import org.fingerpost.onboard.display.Page;
import org.fingerpost.onboard.display.Speech;
import org.fingerpost.onboard.display.Update;
import org.fingerpost.onboard.gps.FixSource;
import org.fingerpost.onboard.gps.NmeaStream;
import org.fingerpost.onboard.radio.Receiver;
import org.fingerpost.protocol.cli.Program;
import org.fingerpost.protocol.cli.SettingsOptions;
import org.fingerpost.protocol.cli.Version;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.net.Radio;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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
    abbreviateSynopsis = true,
    description =
        "Listens to beacons and a GPS receiver, and tells the driver where to turn. Type a line to"
            + " change the destination.",
    footer =
        "%nExample:%n  fingerpost onboard --key root.pub --interface wlan0 --serial /dev/ttyACM0"
            + " --to \"Old Town\"")
public final class OnboardCommand implements Callable<Integer> {
  private static final int MOST_DIRECTORY_BYTES_BESIDE_ATLAS = 1_000_000;

  @Spec private CommandSpec command;

  @Mixin private SettingsOptions settings;

  @Option(
      names = "--key",
      order = 3,
      paramLabel = "FILE",
      description = "The city's public key, root.pub.")
  private @Nullable Path key;

  @Option(
      names = "--directory",
      order = 4,
      paramLabel = "FILE",
      description =
          "The destinations, for when there is no atlas. Default: wait for them to come over the"
              + " air.")
  private @Nullable Path directoryFile;

  @Option(
      names = "--atlas",
      order = 4,
      paramLabel = "FILE",
      description = "The city's addresses, and its roads for where no beacon is heard.")
  private @Nullable Path atlasFile;

  @Option(
      names = "--state",
      order = 5,
      paramLabel = "FOLDER",
      description =
          "Where the directory and signing key that come over the air are kept. Default: nowhere.")
  private @Nullable Path state;

  @Option(
      names = "--to",
      order = 6,
      paramLabel = "DESTINATION",
      description = "An address, a name, a number from the list, or LATITUDE,LONGITUDE.")
  private @Nullable String to;

  @Option(names = "--list", order = 7, description = "List the destinations, and stop.")
  private boolean list;

  @Option(
      names = "--find",
      order = 7,
      paramLabel = "TEXT",
      description = "Search as the page does, print the matches, and stop.")
  private @Nullable String find;

  @Option(
      names = "--near",
      order = 7,
      paramLabel = "LAT,LON",
      description = "Where that search is made from. Default: the middle of the city.")
  private @Nullable String near;

  @Option(
      names = "--interface",
      order = 8,
      paramLabel = "NAME",
      description = "The radio's network interface, such as wlan0. Default: none, and so loopback.")
  private @Nullable String interfaceName;

  @Option(
      names = "--listen",
      order = 9,
      paramLabel = "HOST:PORT",
      defaultValue = "127.0.0.1:47830",
      description =
          "Where datagrams arrive. With an interface, the host counts only if it is a multicast"
              + " group.")
  private InetSocketAddress listen;

  @Mixin private GpsOptions gps;

  @Option(
      names = "--json",
      order = 20,
      description = "Print one line of JSON for each fix, in place of the announcements.")
  private boolean json;

  @Option(
      names = "--speak",
      order = 21,
      paramLabel = "COMMAND",
      description = "A program that says what it reads on standard input, such as espeak-ng.")
  private @Nullable String speak;

  @Option(
      names = "--page",
      order = 22,
      arity = "0..1",
      fallbackValue = "127.0.0.1:8094",
      paramLabel = "HOST:PORT",
      description = "Serve the page with the arrow; without an address, at 127.0.0.1:8094.")
  private @Nullable InetSocketAddress page;

  /** Its thread starts with the first write. */
  private final ExecutorService card =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "card"));

  public static void main(String[] args) {
    Program.main(new OnboardCommand(), args);
  }

  @Override
  public Integer call() throws InterruptedException {
    settings.run(file -> UTF_8, OnboardCommand::new, this::serve);
    return 0;
  }

  private void serve() throws InterruptedException {
    if (near != null && find == null) {
      throw new InputException("--near goes only with --find");
    }
    if (key == null) {
      throw new InputException("give --key, the city's root.pub");
    }
    try (InstalledAtlas atlas = atlas(key)) {
      Navigator navigator = navigator(key, atlas == null ? directoryFile : directoryBesideAtlas());
      if (atlas != null) {
        navigator.use(atlas);
      }
      Destinations destinations = new Destinations(navigator, atlas);
      Listing listing = new Listing(destinations, command.commandLine());
      if (list) {
        listing.all();
      } else if (find != null) {
        listing.matches(find, near == null ? null : Destinations.position(near), json);
      } else {
        guide(destinations);
      }
    }
  }

  /** A board has no room for a large one as well. */
  private @Nullable Path directoryBesideAtlas() {
    if (directoryFile == null
        || directoryFile.toFile().length() <= MOST_DIRECTORY_BYTES_BESIDE_ATLAS) {
      return directoryFile;
    }
    command
        .commandLine()
        .getErr()
        .println(directoryFile + " is too large to hold beside the atlas, and is not read");
    return null;
  }

  /** A unit on the road does without an atlas that it has to refuse. */
  private @Nullable InstalledAtlas atlas(Path rootKey) {
    try {
      return atlasFile == null ? null : InstalledAtlas.open(rootKey, atlasFile);
    } catch (InputException e) {
      if (list || find != null || settings.onlyCheck()) {
        throw e;
      }
      command
          .commandLine()
          .getErr()
          .println(e.getMessage() + ". Going on with live frames and the compass");
      return null;
    }
  }

  private void guide(Destinations destinations) throws InterruptedException {
    Navigator navigator = destinations.navigator();
    FixSource source = gps.source();
    NetworkInterface radio = radio();
    Drive drive = new Drive(destinations);
    if (to != null) {
      // A text that means nothing is refused now, unless it was meant for the atlas that is
      // missing.
      if (destinations.areKnown() && (atlasFile == null || destinations.atlas() != null)) {
        drive.driveTo(destinations.meant(to, null));
      }
      drive.driveToWhenPossible(to);
    }
    if (settings.onlyCheck()) {
      command.commandLine().getOut().println("The settings are in order.");
      return;
    }
    PrintWriter err = command.commandLine().getErr();
    try (Receiver receiver = new Receiver(listen, radio, navigator::hear);
        Page shown = page == null ? null : new Page(page, destinations, drive::driveTo)) {
      List<Display> displays = new ArrayList<>(List.of(this::print));
      if (speak != null) {
        displays.add(Speech.start(speak));
      }
      if (shown != null) {
        displays.add(shown);
        err.println("The page is at http://" + Radio.text(shown.address()));
      }
      if (!(source instanceof NmeaStream stream && stream.isStandardInput())) {
        drive.listenTo(System.in);
      }
      err.println("Listening on " + Radio.text(receiver.address()));
      Runnable sumUp =
          () -> {
            receiver.close();
            finishWriting();
            err.println(navigator.tally() + "; damaged GPS sentences: " + source.dropped());
          };
      Program.runUnlessStopped(() -> drive.run(source, displays), sumUp);
      sumUp.run();
    }
  }

  private void finishWriting() {
    card.shutdown();
    try {
      if (!card.awaitTermination(3, TimeUnit.SECONDS)) {
        command.commandLine().getErr().println("The state could not be saved in time");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Navigator navigator(Path rootKey, @Nullable Path directory) {
    Navigator navigator = Navigator.open(rootKey, directory);
    if (state != null && !settings.onlyCheck()) {
      navigator.keepStateIn(state, card);
    }
    return navigator;
  }

  private @Nullable NetworkInterface radio() {
    NetworkInterface radio = interfaceName == null ? null : Radio.named(interfaceName);
    if (radio == null && listen.getAddress().isMulticastAddress()) {
      throw new InputException("--listen to a multicast group needs an interface");
    }
    if (page != null
        && (page.getAddress().isAnyLocalAddress()
            || (radio != null
                && !page.getAddress().isLoopbackAddress()
                && radio.inetAddresses().anyMatch(page.getAddress()::equals)))) {
      throw new InputException(
          "--page must not be reachable over the radio; name one address of another interface");
    }
    return radio;
  }

  private void print(Update update) {
    PrintWriter out = command.commandLine().getOut();
    if (json) {
      out.println(update.toJson());
    } else if (update.isNews()) {
      out.println(update.guidance().text());
      update.guidance().compass().ifPresent(compass -> out.println(compass.text()));
    }
  }
}
