package org.fingerpost.protocol.frame;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.wire.Wire;

/** Junctions and destinations, to and from their messages. Decoding checks every index. */
public final class JunctionCodec {
  private static final double UNITS_PER_DEGREE = 1e6;

  private JunctionCodec() {}

  public static Wire.Destination encode(Destination destination) {
    Wire.Destination.Builder message =
        Wire.Destination.newBuilder()
            .setName(destination.name())
            .setJunction(destination.junction())
            .addAllApproaches(destination.approaches());
    Position position = destination.position();
    if (position != null) {
      message.setPosition(encode(position));
    }
    return message.build();
  }

  public static Destination decode(Wire.Destination message) {
    return new Destination(
        message.getName(),
        message.getJunction(),
        message.getApproachesList(),
        message.hasPosition() ? decode(message.getPosition()) : null);
  }

  private static Wire.Position encode(Position position) {
    return Wire.Position.newBuilder()
        .setLatitude(units(position.latitude()))
        .setLongitude(units(position.longitude()))
        .build();
  }

  private static Position decode(Wire.Position position) {
    return position(position.getLatitude(), position.getLongitude());
  }

  public static Wire.Junction encode(Junction junction) {
    Wire.Junction.Builder message = Wire.Junction.newBuilder().setNumber(junction.number());
    Position position = junction.position();
    if (position != null) {
      message.setPosition(encode(position));
    }
    for (Junction.Approach approach : junction.approaches()) {
      message.addApproaches(encode(approach, message.getPosition(), junction.exits().size()));
    }
    List<String> streets =
        junction.exits().stream()
            .map(Junction.Exit::street)
            .filter(street -> !street.isEmpty())
            .distinct()
            .toList();
    for (Junction.Exit exit : junction.exits()) {
      message.addExits(
          Wire.Exit.newBuilder()
              .setToJunction(exit.toJunction())
              .setToApproach(exit.toApproach())
              .setBearing(exit.bearing())
              .setStreet(streets.indexOf(exit.street()) + 1)
              .setMetres(exit.metres())
              .setFreeFlowSeconds(exit.freeFlowSeconds())
              .setRoundabout(exit.roundabout())
              .setForecastTenths((int) Math.round(10 * exit.forecastSeconds())));
    }
    return message.addAllStreets(streets).build();
  }

  public static Junction decode(Wire.Junction message, EditionId edition) {
    List<Junction.Exit> exits = new ArrayList<>();
    for (Wire.Exit exit : message.getExitsList()) {
      if (exit.getStreet() < 0 || exit.getStreet() > message.getStreetsCount()) {
        throw new IllegalArgumentException("no street " + exit.getStreet());
      }
      String street = exit.getStreet() == 0 ? "" : message.getStreets(exit.getStreet() - 1);
      exits.add(
          new Junction.Exit(
              exit.getToJunction(),
              exit.getToApproach(),
              exit.getBearing(),
              street,
              exit.getMetres(),
              exit.getFreeFlowSeconds(),
              exit.getRoundabout(),
              exit.getForecastTenths() / 10.0));
    }
    List<Junction.Approach> approaches =
        message.getApproachesList().stream()
            .map(approach -> decode(approach, message.getPosition(), exits.size()))
            .toList();
    return new Junction(
        message.getNumber(),
        message.hasPosition() ? decode(message.getPosition()) : null,
        approaches,
        exits,
        edition);
  }

  private static Wire.Approach encode(
      Junction.Approach approach, Wire.Position junction, int exits) {
    Wire.Approach.Builder message =
        Wire.Approach.newBuilder()
            .setTable(approach.table() + 1)
            .setRoundabout(approach.roundabout())
            .addAllColumns(approach.columns());
    IntStream.range(0, exits)
        .filter(exit -> !approach.exits().contains(exit))
        .forEach(message::addBarredExits);
    Polyline shape = approach.shape();
    if (shape != null) {
      Wire.Position last = junction;
      for (int i = shape.points().size() - 2; i >= 0; i--) {
        Wire.Position point = encode(shape.points().get(i));
        message
            .addShape(point.getLatitude() - last.getLatitude())
            .addShape(point.getLongitude() - last.getLongitude());
        last = point;
      }
    }
    return message.build();
  }

  private static Junction.Approach decode(
      Wire.Approach message, Wire.Position junction, int exits) {
    int latitude = junction.getLatitude();
    int longitude = junction.getLongitude();
    Deque<Position> points = new ArrayDeque<>(List.of(position(latitude, longitude)));
    for (int i = 0; i + 1 < message.getShapeCount(); i += 2) {
      latitude += message.getShape(i);
      longitude += message.getShape(i + 1);
      points.addFirst(position(latitude, longitude));
    }
    List<Integer> allowed =
        IntStream.range(0, exits)
            .filter(exit -> !message.getBarredExitsList().contains(exit))
            .boxed()
            .toList();
    return new Junction.Approach(
        points.size() < 2 ? null : new Polyline(List.copyOf(points)),
        allowed,
        message.getTable() - 1,
        message.getRoundabout(),
        message.getColumnsList());
  }

  private static int units(double degrees) {
    return (int) Math.round(degrees * UNITS_PER_DEGREE);
  }

  private static Position position(int latitude, int longitude) {
    return new Position(latitude / UNITS_PER_DEGREE, longitude / UNITS_PER_DEGREE);
  }
}
