package org.fingerpost.central.formats.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fingerpost.protocol.io.InputException;

/**
 * Reads JSON objects as the rows of a table, one at a time. They may follow each other, or be in an
 * array, which may itself be a member of an object. The members of nested objects count as the
 * row's own, and so do the items of an array, with their index after its name.
 */
public final class JsonRows {
  private static final int MOST_VALUES = 200;
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(16).maxStringLength(100_000).build())
          .build();

  private final Input input;
  private final JsonParser parser;
  private final String listName;
  private final Times times;
  private final Consumer<Row> rows;
  private Header header = new Header(List.of());
  private List<String> headerNames = List.of();

  private JsonRows(
      Input input,
      JsonParser parser,
      String listName,
      Conventions conventions,
      Consumer<Row> rows) {
    this.input = input;
    this.parser = parser;
    this.listName = listName;
    this.times = Times.of(conventions);
    this.rows = rows;
  }

  public static boolean recognises(Input input) {
    return input.beginning().stripLeading().matches("(?s)[\\[{].*");
  }

  /** Takes the name of the member that may hold the array of rows. */
  public static void read(
      Input input, String listName, Conventions conventions, Consumer<Row> rows) {
    try (JsonParser parser = JSON.createParser(input.bytes())) {
      JsonRows reader = new JsonRows(input, parser, listName, conventions, rows);
      while (parser.nextToken() != null) {
        reader.readRows();
      }
    } catch (JsonProcessingException e) {
      String problem =
          "not valid JSON: "
              + e.getOriginalMessage()
                  .replaceFirst("(?s)\\s*[(,] ?(from `|start marker|for \\w+ starting).*", "");
      throw e.getLocation() == null
          ? InputException.in(input, problem)
          : InputException.at(input, e.getLocation().getLineNr(), problem);
    } catch (IOException e) {
      throw input.failure(e);
    }
  }

  private void readRows() throws IOException {
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        readRows();
      }
      return;
    }
    long line = parser.currentTokenLocation().getLineNr();
    Map<String, String> values = new LinkedHashMap<>();
    boolean heldList = false;
    boolean isObject = parser.currentToken() == JsonToken.START_OBJECT;
    while (isObject && parser.nextToken() != JsonToken.END_OBJECT) {
      String name = parser.currentName();
      if (parser.nextToken() == JsonToken.START_ARRAY && name.equals(listName)) {
        readRows();
        heldList = true;
      } else {
        collect(name, values);
      }
    }
    if (!heldList) {
      rows.accept(row(line, values));
    }
  }

  /** A nested member replaces an outer one of the same name. */
  private void collect(String name, Map<String, String> values) throws IOException {
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String member = parser.currentName();
        parser.nextToken();
        collect(member, values);
      }
    } else if (parser.currentToken() == JsonToken.START_ARRAY) {
      for (int i = 0; parser.nextToken() != JsonToken.END_ARRAY; i++) {
        collect(name + i, values);
      }
    } else if (parser.currentToken() != JsonToken.VALUE_NULL && values.size() < MOST_VALUES) {
      values.put(name, parser.getText());
    }
  }

  private Row row(long line, Map<String, String> values) {
    List<String> names = List.copyOf(values.keySet());
    if (!names.equals(headerNames)) {
      headerNames = names;
      header = new Header(names);
    }
    return new Row(
        new Row.Context(
            input, header, Numbers.learn(Conventions.Decimal.POINT, ',', List.of()), times),
        line,
        List.copyOf(values.values()));
  }
}
