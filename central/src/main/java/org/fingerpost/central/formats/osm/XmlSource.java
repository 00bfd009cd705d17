package org.fingerpost.central.formats.osm;

import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.formats.text.Xml;

/** OpenStreetMap XML. Elements that an editor has marked as deleted are left out. */
final class XmlSource implements OsmSource {
  private static final int MOST_PARTS = 100_000;

  private final Input input;

  XmlSource(Input input) {
    this.input = input;
  }

  @Override
  public void read(Elements elements) {
    Xml.read(input, new Handler(elements));
  }

  private static final class Handler implements Xml.Handler {
    private final Elements elements;
    private final LongArrayList nodes = new LongArrayList();
    private final List<Member> members = new ArrayList<>();
    private final Map<String, String> tags = new HashMap<>();
    private long id;
    private boolean deleted;
    private double latitude;
    private double longitude;

    Handler(Elements elements) {
      this.elements = elements;
    }

    @Override
    public void start(String name, Xml element) {
      switch (name) {
        case "node", "way", "relation" -> begin(name, element);
        case "tag" -> tags.put(element.text("k"), element.text("v"));
        case "nd" -> nodes.add(element.parsed("ref", Long::valueOf).longValue());
        case "member" ->
            members.add(
                new Member(
                    element.text("type"),
                    element.parsed("ref", Long::parseLong),
                    element.text("role")));
        default -> {}
      }
      if (nodes.size() + members.size() + tags.size() > MOST_PARTS) {
        throw element.error("an element has more than the limit of 100,000 parts");
      }
    }

    private void begin(String name, Xml element) {
      id = element.parsed("id", Long::parseLong);
      deleted = element.text("action").equals("delete") || element.text("visible").equals("false");
      nodes.elementsCount = 0;
      members.clear();
      tags.clear();
      if (name.equals("node") && !deleted) {
        latitude = element.number("lat");
        longitude = element.number("lon");
      }
    }

    @Override
    public void end(String name) {
      switch (deleted ? "" : name) {
        case "node" -> elements.node(id, latitude, longitude, tags);
        case "way" -> elements.way(id, nodes.toArray(), tags);
        case "relation" -> elements.relation(id, List.copyOf(members), tags);
        default -> {}
      }
    }
  }
}
