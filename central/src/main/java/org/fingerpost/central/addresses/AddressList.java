package org.fingerpost.central.addresses;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.Node;
import org.fingerpost.protocol.addresses.Address;

/**
 * Makes the list of a city's zones, streets, houses and places.
 *
 * @param columnOfLink the same for both directions, or -1 where no trip can end
 * @param columnOfNode that of a zone, else -1
 */
public record AddressList(
    Network network,
    IntUnaryOperator columnOfLink,
    IntUnaryOperator columnOfNode,
    Findings findings) {
  public static final int MOST_ADDRESSES = 2_000_000;

  /** The same survey always gives the same list. */
  public List<Address> of(Survey survey) {
    List<Address> addresses = zones();
    addresses.addAll(network.hasCoordinates() ? onTheMap(survey) : streetsWithoutPositions());
    return addresses;
  }

  private List<Address> zones() {
    List<Address> zones = new ArrayList<>();
    for (int number = 0; number < network.nodes().size(); number++) {
      Node node = network.node(number);
      int column = columnOfNode.applyAsInt(number);
      String name = Label.tidy(node.name().isBlank() ? "Zone " + node.id() : node.name());
      if (column >= 0) {
        zones.add(Address.named(name, column, network.hasCoordinates() ? node.position() : null));
      } else if (node.zone()) {
        findings.add("zones that no trip can reach were left out of the addresses", name);
      }
    }
    return zones;
  }

  /** Nothing tells namesakes apart here, and the middle is that of the file's order. */
  private List<Address> streetsWithoutPositions() {
    Map<String, List<Integer>> columns = new LinkedHashMap<>();
    for (int link = 0; link < network.links().size(); link++) {
      String street = Label.tidy(network.link(link).road().street());
      int column = columnOfLink.applyAsInt(link);
      if (column >= 0 && !street.isEmpty()) {
        columns.computeIfAbsent(street, name -> new ArrayList<>()).add(column);
      }
    }
    List<Address> streets = new ArrayList<>();
    columns.forEach(
        (street, all) ->
            streets.add(new Address("", street, "", "", List.of(), all.get(all.size() / 2), null)));
    return streets;
  }

  private List<Address> onTheMap(Survey survey) {
    Plane plane = new Plane(requireNonNull(network.node(0).position()));
    Spelling spelling = new Spelling();
    Kerbs kerbs = new Kerbs(network, columnOfLink, survey.stopping(), plane, spelling);
    List<Plot> places =
        new SamePlaces(spelling)
            .joined(
                survey.places().stream()
                    .map(site -> new Plot(site.label(), plane.shape(site)))
                    .toList());
    Doors doors = new Doors(survey, places, kerbs, plane, spelling);
    StreetRegister register = new StreetRegister(kerbs.all(), spelling, findings);
    for (Site house : survey.houses()) {
      doors.ofHouse(house).ifPresentOrElse(register::add, () -> tooFar("houses", house.label()));
    }
    for (Plot place : places) {
      doors.ofPlace(place).ifPresentOrElse(register::add, () -> tooFar("places", place.label()));
    }
    return register.addresses(
        new Namesakes(plane, spelling), new Localities(network.places(), kerbs, plane));
  }

  private void tooFar(String what, Label label) {
    findings.add(what + " more than 1 km from any road were left out", label.toString());
  }
}
