package org.fingerpost.protocol.net;

import java.io.UncheckedIOException;
import java.net.Inet4Address;
import java.net.InetSocketAddress;
import java.net.InterfaceAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.PlainText;

/** Where beacons and units meet. */
@SuppressWarnings("AddressSelection") // A literal has one address.
public final class Radio {
  public static final int PORT = 47830;
  public static final InetSocketAddress LOOPBACK = new InetSocketAddress("127.0.0.1", PORT);

  private Radio() {}

  /** The interface of this name, which must have an IPv4 address. */
  public static NetworkInterface named(String name) {
    try {
      NetworkInterface found = NetworkInterface.getByName(name);
      if (found == null || address(found).isEmpty()) {
        throw new InputException(
            "--interface "
                + PlainText.quoted(name)
                + " is not here, or has no IPv4 address; there are "
                + NetworkInterface.networkInterfaces()
                    .map(NetworkInterface::getName)
                    .sorted()
                    .collect(Collectors.joining(", ")));
      }
      return found;
    } catch (SocketException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Optional<InterfaceAddress> address(NetworkInterface radio) {
    return radio.getInterfaceAddresses().stream()
        .filter(each -> each.getAddress() instanceof Inet4Address)
        .findFirst();
  }

  public static String text(InetSocketAddress address) {
    return address.getHostString() + ":" + address.getPort();
  }
}
