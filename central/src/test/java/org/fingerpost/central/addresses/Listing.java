package org.fingerpost.central.addresses;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.fingerpost.central.cells.Progress;
import org.fingerpost.central.city.AddressReader;
import org.fingerpost.central.city.CityReader;
import org.fingerpost.central.city.Settings;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Link;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.Road;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.protocol.addresses.Address;

/** A network's addresses, with the lower number of a stretch's links for its column. */
record Listing(Network network, List<Address> all, Findings findings) {
  static Listing of(String name, Path table) {
    Network network = new CityReader(Settings.USUAL, Progress.UNSEEN, new Findings()).network(name);
    RoadGraph roads = new RoadGraph(network);
    CityReader reader = new CityReader(Settings.USUAL, Progress.UNSEEN, new Findings());
    List<Address> all =
        new AddressReader(reader)
            .read(
                name,
                table,
                network,
                link -> column(roads, link),
                node -> network.node(node).zone() ? network.links().size() + node : -1);
    return new Listing(network, all, reader.findings());
  }

  private static int column(RoadGraph roads, int number) {
    Network network = roads.network();
    Link link = network.link(number);
    return !roads.mainPart().reaches(link.to())
        ? -1
        : network.linksBetween(link.to(), link.from()).stream()
            .filter(back -> network.link(back).road().equals(link.road()))
            .reduce(number, Math::min);
  }

  List<String> names() {
    return all.stream().map(Address::name).toList();
  }

  List<String> houses() {
    return all.stream()
        .filter(address -> address.place().isEmpty() && !address.number().isEmpty())
        .map(Address::name)
        .toList();
  }

  List<Address> places() {
    return all.stream().filter(address -> !address.place().isEmpty()).toList();
  }

  /** By its whole name, or that of its place. */
  Address only(String name) {
    List<Address> found =
        all.stream()
            .filter(address -> address.name().equals(name) || address.place().equals(name))
            .toList();
    assertThat(found).as("%s among %s", name, names().stream().limit(30).toList()).hasSize(1);
    return found.get(0);
  }

  Road roadOf(String name) {
    return network.link(only(name).column()).road();
  }

  String report() {
    return findings.all().toString();
  }
}
