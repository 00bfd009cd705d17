package org.fingerpost.central.formats;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fingerpost.central.network.Network;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.AtomicFile;
import org.fingerpost.protocol.io.InputException;
import org.jspecify.annotations.Nullable;

/** Writes a collection of features, as in RFC 7946. */
public final class GeoJson {
  /** The geometry is the name of its type. */
  public record Feature(String geometry, Object coordinates, Map<String, Object> properties) {
    public static Feature line(List<Position> points, Map<String, Object> properties) {
      return new Feature("LineString", points.stream().map(GeoJson::point).toList(), properties);
    }
  }

  private GeoJson() {}

  public static void requireCoordinates(Network network, String name) {
    if (!network.hasCoordinates()) {
      throw InputException.in(
          name, "GeoJSON needs every node's coordinates; see --coordinates and --crs");
    }
  }

  static List<Double> point(@Nullable Position position) {
    return List.of(
        Math.round(requireNonNull(position).longitude() * 1e7) / 1e7,
        Math.round(position.latitude() * 1e7) / 1e7);
  }

  public static void write(Path file, Stream<Feature> features) {
    AtomicFile.write(
        file,
        out -> {
          JsonGenerator json =
              new ObjectMapper()
                  .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                  .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
                  .createGenerator(out);
          json.writeStartObject();
          json.writeStringField("type", "FeatureCollection");
          json.writeArrayFieldStart("features");
          for (Iterator<Feature> each = features.iterator(); each.hasNext(); ) {
            Feature feature = each.next();
            json.writeObject(
                Map.of(
                    "type",
                    "Feature",
                    "geometry",
                    Map.of("type", feature.geometry(), "coordinates", feature.coordinates()),
                    "properties",
                    feature.properties()));
          }
          json.writeEndArray();
          json.writeEndObject();
          json.flush();
        });
  }
}
