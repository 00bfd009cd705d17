package org.fingerpost.central.city;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.fingerpost.central.addresses.AddressList;
import org.fingerpost.central.addresses.Site;
import org.fingerpost.central.addresses.Survey;
import org.fingerpost.central.formats.AddressesFile;
import org.fingerpost.central.formats.NetworkReader;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.network.Network;
import org.fingerpost.protocol.addresses.Address;
import org.fingerpost.protocol.io.InputException;
import org.jspecify.annotations.Nullable;

/** Reads what a driver can ask for in a city: its streets, house numbers, places and zones. */
public record AddressReader(CityReader reader) {
  /**
   * The same input always gives the same list.
   *
   * @param networkName what {@link CityReader#network} was given
   * @param table the city's own addresses, or null
   * @param columnOfLink the same for both directions, or -1 where no trip can end
   * @param columnOfNode that of a zone, else -1
   */
  public List<Address> read(
      String networkName,
      @Nullable Path table,
      Network network,
      IntUnaryOperator columnOfLink,
      IntUnaryOperator columnOfNode) {
    Survey survey = reader.during("Reading addresses", () -> survey(networkName, table, network));
    AddressList list = new AddressList(network, columnOfLink, columnOfNode, reader.findings());
    List<Address> addresses = reader.during("Placing addresses", () -> list.of(survey));
    Network.requireWithin(
        addresses.size(),
        AddressList.MOST_ADDRESSES,
        "addresses",
        problem -> InputException.in(table == null ? networkName : table, problem));
    return addresses;
  }

  private Survey survey(String networkName, @Nullable Path table, Network network) {
    List<Site> listed =
        table == null
            ? List.of()
            : AddressesFile.read(Input.of(table), network, reader.conventions(), reader.findings());
    return NetworkReader.survey(networkName, reader.findings()).with(listed);
  }
}
