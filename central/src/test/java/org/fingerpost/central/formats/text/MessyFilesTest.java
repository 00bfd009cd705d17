package org.fingerpost.central.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fingerpost.central.Cli;
import org.fingerpost.central.Networks;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.formats.DestinationsFile;
import org.fingerpost.central.formats.RosterFile;
import org.fingerpost.central.formats.TimesFile;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.RoadGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every table that we read gives the same result however people have saved it. */
class MessyFilesTest {
  private static final String LINKS =
      "link_id,from_node_id,to_node_id,length,free_speed,name\n"
          + "a,1,2,0.25,37.5,Straße\n"
          + "b,2,3,1.5,50,Rue\n";
  private static final String NODES =
      "node_id,x_coord,y_coord\n1,8.69,49.41\n2,8.6935,49.41\n3,8.71,49.4125\n";

  @TempDir Path folder;

  /** A way of saving a table. */
  record Saving(String name, UnaryOperator<String> change, Charset charset) {
    Saving(String name, UnaryOperator<String> change) {
      this(name, change, UTF_8);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private static UnaryOperator<String> eachLine(UnaryOperator<String> change) {
    return text -> text.lines().map(change).collect(Collectors.joining("\n"));
  }

  private static UnaryOperator<String> header(UnaryOperator<String> change) {
    return text ->
        change.apply(text.substring(0, text.indexOf('\n'))) + text.substring(text.indexOf('\n'));
  }

  private static String reversed(String line) {
    List<String> fields = Arrays.asList(line.split(",", -1));
    Collections.reverse(fields);
    return String.join(",", fields);
  }

  static List<Saving> savings() {
    return List.of(
        new Saving("a byte-order mark", text -> "\uFEFF" + text),
        new Saving("UTF-16 with a mark", text -> "\uFEFF" + text, StandardCharsets.UTF_16LE),
        new Saving("UTF-16 without one", text -> text, StandardCharsets.UTF_16BE),
        new Saving("Windows-1252", text -> text, Charset.forName("windows-1252")),
        new Saving("CR LF", text -> text.replace("\n", "\r\n")),
        new Saving("CR", text -> text.replace('\n', '\r')),
        new Saving("tabs", text -> text.replace(',', '\t')),
        new Saving(
            "semicolons and decimal commas", text -> text.replace(',', ';').replace('.', ',')),
        new Saving(
            "a header in capitals with spaces",
            header(line -> line.toUpperCase(Locale.ROOT).replace('_', ' ').replace(",", " , "))),
        new Saving("other column order", eachLine(MessyFilesTest::reversed)),
        new Saving("an extra column", eachLine(line -> line + ",\"notes, more\"")),
        new Saving("empty rows", text -> "\n" + text.replace("\n", "\n,,\n\n")),
        new Saving("a title", text -> "Survey of 3 March, \"final\n\n" + text),
        new Saving(
            "quotes around everything", eachLine(line -> '"' + line.replace(",", "\",\"") + '"')));
  }

  private Path save(String name, String text, Saving saving) throws IOException {
    return Files.write(
        folder.resolve(name), saving.change().apply(text).getBytes(saving.charset()));
  }

  private List<Object> readAll(Saving saving) throws IOException {
    save("link.csv", LINKS, saving);
    save("node.csv", NODES, saving);
    save("config.csv", "long_length,speed\nkm,kph\n", saving);
    Network gmns = Networks.read(folder.toString());
    Network tntp =
        Networks.read(
            save(
                    "t.tntp",
                    "init_node,term_node,length,free_flow_time\n1,2,3,1.5\n2,1,4,0.25\n",
                    saving)
                .toString());
    Forecast times =
        TimesFile.read(
            Input.of(save("times", "link_id,time,travel_time\na,08:00,30.5\na,08:10,90\n", saving)),
            gmns,
            Networks.UTC,
            new Findings());
    return List.of(
        gmns.nodes(),
        gmns.links(),
        tntp.links(),
        times.over(Networks.HORIZON).apply(0).secondsAt(300),
        DestinationsFile.read(
            Input.of(save("to", "name,lat,lon\nCafé Süd,49.4125,8.71\n", saving)),
            new RoadGraph(gmns),
            Networks.UTC,
            new Findings()),
        RosterFile.read(
            Input.of(save("roster", "beacon_id,node_id,lat,lon\nb1,2,49.41,8.6935\n", saving)),
            gmns,
            Networks.UTC));
  }

  @ParameterizedTest
  @MethodSource("savings")
  void everyKindOfTableReadsTheSame(Saving saving) throws IOException {
    List<Object> clean = readAll(new Saving("clean", text -> text));

    assertThat(clean.toString())
        .contains(
            "street=Straße",
            "metres=250.0",
            "freeFlowSeconds=90.0",
            "60.25",
            "Café Süd",
            "nodes=[1]");
    assertThat(readAll(saving)).isEqualTo(clean);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2027-03-24T14:30:00+01:00",
        "2027-03-24T13:30Z",
        "2027-03-24 14:30",
        "2027/3/24 14:30:00.000",
        "24.03.2027 14:30",
        "24/03/2027 14:30",
        "3/24/27 2:30 PM",
        "24-Mar-2027 14:30",
        "March 24, 2027 2:30pm",
        "Wed, 24 Mar 2027 13:30:00 GMT",
        "20270324T133000Z",
        "1805895000"
      })
  void theUsualSpellingsOfATimeAgree(String text) {
    assertThat(Times.of(Conventions.in(ZoneId.of("Europe/Berlin"))).parse(text))
        .isEqualTo(new Moment.Dated(Instant.parse("2027-03-24T13:30:00Z")));
  }

  private Cli routeWith(String times, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("times.csv"), times);
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "route",
                    "grid:2x1",
                    "--from",
                    1,
                    "--to",
                    2,
                    "--times",
                    file,
                    "--zone",
                    "UTC",
                    "--depart",
                    "2027-03-20 08:00",
                    "--json"),
                Stream.of(options))
            .toArray());
  }

  @Test
  void aDateThatCouldBeTwoDaysNamesTheOptionThatSettlesIt() throws IOException {
    String times =
        "link_id,time,travel_time\n"
            + "1,03/04/2027 08:00,10\n"
            + "1,04/03/2027 08:00,10\n"
            + "1,2027-03-04 08:01,10\n"
            + "1,05/03/2027 08:00,70\n";

    assertThat(routeWith(times).refusal())
        .contains(
            "times.csv:2: time \"03/04/2027 08:00\" could have the day or the month first",
            "--date-order dmy");
    assertThat(routeWith(times, "--date-order", "mdy").json().get("seconds").asDouble())
        .isEqualTo(10);
    assertThat(routeWith(times, "--date-order", "dmy").json().get("seconds").asDouble())
        .isGreaterThan(30);
    assertThat(routeWith(times + "2,13/03/2027 08:00,10").json().get("seconds").asDouble())
        .as("another row shows the order")
        .isGreaterThan(30);
  }

  @Test
  void aNumberThatCouldBeTwoNamesTheOptionThatSettlesIt() throws IOException {
    String times = "link_id\ttime\ttravel_time\n1\t08:00\t1,250\n";

    assertThat(routeWith(times).refusal())
        .contains("times.csv:2: travel_time \"1,250\"", "--decimal");
    assertThat(routeWith(times, "--decimal", "comma").json().get("seconds").asDouble())
        .isEqualTo(1.25);
    assertThat(routeWith(times, "--decimal", "point").json().get("seconds").asDouble())
        .isEqualTo(1250);
    assertThat(routeWith("link_id,time,travel_time\n1,08:00,12,5\n").refusal())
        .contains("times.csv:2: the row has more values");
  }

  @Test
  void aNameThatLooksLikeAFormulaStaysTextAndReadsBack() throws IOException {
    StringWriter text = new StringWriter();
    CsvOutput csv = new CsvOutput(text, "name", "n");
    csv.row("=SUM(A1)", "-5");
    csv.flush();
    Field name = Field.named("name");
    List<String> read = new ArrayList<>();
    Table.with(name, Field.named("n"))
        .read(
            Input.of("t", text.toString().getBytes(UTF_8)),
            Networks.UTC,
            row -> read.add(row.text(name)));

    assertThat(text).hasToString("name,n\n'=SUM(A1),-5\n");
    assertThat(read).containsExactly("=SUM(A1)");
  }

  @Test
  void xmlResolvesNoOutsideEntity() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "hidden");
    Path map =
        Files.writeString(
            folder.resolve("map.osm"),
            "<!DOCTYPE osm [<!ENTITY x SYSTEM '"
                + secret.toUri()
                + "'>]>\n<osm><note>&x;</note></osm>");

    assertThat(Cli.run("inspect", map).refusal())
        .contains("map.osm:2: not valid XML")
        .doesNotContain("hidden");
  }
}
