package org.fingerpost.central.cli;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fingerpost.central.network.MainPart;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.NodeIndex;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.PlainText;
import org.jspecify.annotations.Nullable;

/**
 * Where a route begins or ends.
 *
 * @param metresOff how far the node is from the position given; null if it was given by its id
 */
record RouteEnd(int node, @Nullable Double metresOff) {
  private static final String DEGREES = "([-+]?\\d{1,9}(?:\\.\\d{1,30})?)";
  private static final Pattern POSITION =
      Pattern.compile(DEGREES + "(\\s*[,;]\\s*|\\s+)" + DEGREES);

  /** Finds what {@code --from} and {@code --to} mean in one network. */
  static final class Finder {
    private final Network network;
    private final String networkName;
    private @Nullable MainPart main;

    Finder(Network network, String networkName) {
      this.network = network;
      this.networkName = networkName;
    }

    RouteEnd origin(String text) {
      return find("--from", text, node -> main().canBeLeft(node));
    }

    RouteEnd destination(String text) {
      return find("--to", text, node -> main().reaches(node));
    }

    private RouteEnd find(String option, String text, IntPredicate isUsable) {
      OptionalInt named = network.findNode(text);
      if (named.isPresent()) {
        return new RouteEnd(named.getAsInt(), null);
      }
      Matcher numbers = POSITION.matcher(text.strip());
      if (!numbers.matches()) {
        throw error(
            "node "
                + PlainText.quoted(text)
                + " is not a junction of this network"
                + (network.hasCoordinates() && !text.matches("\\w*")
                    ? "; a position is LATITUDE,LONGITUDE in decimal degrees, such as 49.41,8.69"
                    : ""));
      }
      String given = option + " " + PlainText.quoted(text);
      if (!network.hasCoordinates()) {
        throw error(
            given
                + " is a position, and this network has no coordinates; give a node id, or see"
                + " --coordinates and --crs");
      }
      double first = Double.parseDouble(numbers.group(1));
      double second = Double.parseDouble(numbers.group(3));
      NodeIndex index = new NodeIndex(network);
      Optional<RouteEnd> end = near(index, first, second, isUsable);
      if (end.isPresent()) {
        return end.get();
      }
      String hint =
          near(index, second, first, isUsable).isPresent()
              ? "; the latitude comes first, so try " + numbers.group(3) + "," + numbers.group(1)
              : "";
      throw error(given + whyNoneIsNear(index, first, second) + hint);
    }

    private String whyNoneIsNear(NodeIndex index, double latitude, double longitude) {
      if (!Position.isValid(latitude, longitude)) {
        return " is not a latitude and a longitude";
      }
      return near(index, latitude, longitude, node -> true).isPresent()
          ? " is only near roads that are cut off from the rest; give a node id to use those"
          : " is more than 2 km from any junction";
    }

    private Optional<RouteEnd> near(
        NodeIndex index, double latitude, double longitude, IntPredicate isUsable) {
      if (!Position.isValid(latitude, longitude)) {
        return Optional.empty();
      }
      Position position = new Position(latitude, longitude);
      return index
          .nearest(position, NodeIndex.FARTHEST_METRES, isUsable)
          .map(
              node ->
                  new RouteEnd(
                      node, position.metresTo(requireNonNull(network.node(node).position()))));
    }

    /** Two node ids have no need of it. */
    private MainPart main() {
      if (main == null) {
        main = new RoadGraph(network).mainPart();
      }
      return main;
    }

    private InputException error(String problem) {
      return InputException.in(networkName, problem);
    }
  }
}
