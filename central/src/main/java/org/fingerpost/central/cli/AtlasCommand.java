package org.fingerpost.central.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fingerpost.central.atlas.AtlasMaker;
import org.fingerpost.central.city.AddressReader;
import org.fingerpost.central.city.CityReader;
import org.fingerpost.central.city.Setting;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.formats.AtlasWriter;
import org.fingerpost.central.formats.EditionFile;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.keys.KeyFolder;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.SigningKey;
import org.fingerpost.protocol.addresses.Address;
import org.fingerpost.protocol.io.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "atlas",
    description =
        "Makes the signed file with which a unit finds addresses, and guides between beacons.",
    footer = "%nExample:%n  fingerpost atlas town --key keys/signing.key --out town.atlas")
final class AtlasCommand implements Runnable {
  @Parameters(paramLabel = "NETWORK", description = CityOptions.NETWORK)
  private String name;

  @Option(
      names = "--key",
      order = 1,
      required = true,
      paramLabel = "FILE",
      description = "The private key to sign with.")
  private Path keyFile;

  @Option(
      names = "--out",
      order = 2,
      required = true,
      paramLabel = "FILE",
      description = "The atlas to write.")
  private Path out;

  @Option(
      names = "--previous",
      order = 3,
      paramLabel = "FILE",
      description = "Keep the numbers of an earlier map: its atlas, or the central's edition.")
  private @Nullable Path previous;

  @Option(
      names = "--edition-out",
      order = 3,
      paramLabel = "FILE",
      description = "Also write the edition alone, for a central that is to go on from it.")
  private @Nullable Path editionOut;

  @Option(
      names = "--addresses",
      order = 4,
      paramLabel = "FILE",
      description = "The city's own table of addresses, in place of the map's house numbers.")
  private @Nullable Path table;

  @Option(
      names = "--start",
      order = 5,
      paramLabel = "TIME",
      description = "The usual times are those of the week from then. Default: now.")
  private @Nullable String start;

  @Mixin private CityOptions.OfTrips cityOptions;
  @Mixin private Report report;

  @Override
  public void run() {
    SigningKey key = KeyFolder.read(keyFile);
    CityReader reader = cityOptions.reader().orElse(Setting.DESTINATIONS, CityReader.ADDRESSES);
    if (table != null && !reader.guidesToAddresses()) {
      throw new InputException("--addresses goes only with --destinations addresses");
    }
    Optional.ofNullable(table).ifPresent(Input::of);
    Instant from = reader.start(start);
    Function<RoadGraph, Layout> layOut = reader.layoutsAfter(previous);
    Network network = reader.network(name);
    Forecast forecast = reader.forecast(network, from);
    Layout layout =
        reader.during("Laying out the tables", () -> layOut.apply(reader.roads(network)));
    AtlasMaker maker = new AtlasMaker(layout);
    List<Address> addresses =
        reader.guidesToAddresses()
            ? new AddressReader(reader)
                .read(name, table, network, maker::columnOf, maker.columnsOfNodes())
            : maker.destinations();
    AtlasWriter.write(
        out,
        layout,
        reader.during(
            "Making the atlas",
            () -> maker.sections(forecast, from, reader.conventions().zone(), addresses)),
        key);
    if (editionOut != null) {
      EditionFile.write(editionOut, layout.edition());
    }
    report.warn(reader.findings());
    report
        .put("columns", layout.columns().size())
        .put("addresses", addresses.size())
        .put("bytes", out.toFile().length())
        .put("edition", layout.edition().id().number())
        .put("edition_line", layout.edition().id().lineName())
        .print();
  }
}
