package org.fingerpost.central.formats.text;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fingerpost.protocol.io.InputException;

/**
 * The one reader of tables. It finds the encoding, the separator and the header, which may stand
 * below a title, and passes on each row that is not empty.
 *
 * @param needs the columns that make a header, in words for a message
 * @param assumed the columns of a file that begins with numbers and has no header; or empty
 * @param lineFilter changes each line before it is split, and may see a line more than once
 */
public record Table(
    Predicate<Header> isHeader,
    String needs,
    List<String> assumed,
    UnaryOperator<String> lineFilter) {
  /** The comma comes last, since the others leave it free to be a decimal mark. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

  private static final int SAMPLE_LINES = 2000;
  private static final int SAMPLE_CHARACTERS = 2_000_000;
  private static final int MOST_TITLE_LINES = 200;

  private record Layout(int linesToSkip, char separator, Header header) {}

  /** A table whose header has all of these. */
  public static Table with(Field... required) {
    return where(
        header -> header.has(required),
        Arrays.stream(required).map(Field::name).collect(Collectors.joining(", ")));
  }

  public static Table where(Predicate<Header> isHeader, String needs) {
    return new Table(isHeader, needs, List.of(), line -> line);
  }

  public Table orWithoutHeader(String... columns) {
    return new Table(isHeader, needs, List.of(columns), lineFilter);
  }

  public Table filtered(UnaryOperator<String> filter) {
    return new Table(isHeader, needs, assumed, filter);
  }

  /** Whether the input has this table's header, or if it needs none, begins with numbers. */
  public boolean fits(Input input) {
    try {
      List<String> sample = sample(input, input.charset());
      return findHeader(sample).or(() -> assumeHeader(sample)).isPresent();
    } catch (IOException e) {
      throw input.failure(e);
    }
  }

  public void read(Input input, Conventions conventions, Consumer<Row> rows) {
    try {
      Charset charset = input.charset();
      List<String> sample = sample(input, charset);
      Layout layout =
          findHeader(sample)
              .or(() -> assumeHeader(sample))
              .orElseThrow(
                  () ->
                      InputException.in(
                          input,
                          sample.stream().allMatch(String::isBlank)
                              ? "the file is empty"
                              : "found no header with the columns " + needs));
      List<String> values =
          sample.stream()
              .skip(layout.linesToSkip())
              .flatMap(line -> split(line, layout.separator()).stream())
              .toList();
      Row.Context context =
          new Row.Context(
              input,
              layout.header(),
              Numbers.learn(conventions.decimal(), layout.separator(), values),
              Times.learn(conventions, values));
      try (Lines lines = new Lines(input, charset)) {
        for (int i = 0; i < layout.linesToSkip(); i++) {
          lines.next();
        }
        readRows(lines.through(lineFilter), layout, context, rows);
      }
    } catch (IOException e) {
      throw input.failure(e);
    } catch (UncheckedIOException e) {
      throw input.failure(requireNonNull(e.getCause()));
    }
  }

  private static void readRows(
      Reader text, Layout layout, Row.Context context, Consumer<Row> rows) {
    long line = layout.linesToSkip();
    try {
      for (CsvRecord fields : csv(layout.separator()).ofCsvRecord(text)) {
        line = layout.linesToSkip() + fields.getStartingLineNumber();
        Row row = new Row(context, line, fields.getFields());
        if (!row.isEmpty()) {
          rows.accept(row);
        }
      }
    } catch (CsvParseException e) {
      throw e.getCause() instanceof InputException cause
          ? cause
          : InputException.at(
              context.input(), line + 1, "a quote is not closed, or the row is too long");
    }
  }

  private List<String> sample(Input input, Charset charset) throws IOException {
    List<String> sample = new ArrayList<>();
    int characters = 0;
    try (Lines lines = new Lines(input, charset)) {
      for (String line = lines.next();
          line != null && sample.size() < SAMPLE_LINES && characters < SAMPLE_CHARACTERS;
          line = lines.next()) {
        sample.add(lineFilter.apply(line));
        characters += line.length();
      }
    }
    return sample;
  }

  private Optional<Layout> findHeader(List<String> sample) {
    for (int line = 0; line < Math.min(sample.size(), MOST_TITLE_LINES); line++) {
      for (char separator : SEPARATORS) {
        Header header = new Header(split(sample.get(line), separator));
        if (isHeader.test(header)) {
          return Optional.of(new Layout(line + 1, separator, header));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Layout> assumeHeader(List<String> sample) {
    for (int line = 0;
        line < Math.min(sample.size(), MOST_TITLE_LINES) && !assumed.isEmpty();
        line++) {
      for (char separator : SEPARATORS) {
        List<String> fields = split(sample.get(line), separator);
        if (fields.size() >= 3
            && fields.stream().limit(2).allMatch(field -> field.strip().matches("-?\\d[\\d.,]*"))) {
          return Optional.of(new Layout(line, separator, new Header(assumed)));
        }
      }
    }
    return Optional.empty();
  }

  private static List<String> split(String line, char separator) {
    if (line.indexOf('"') < 0) {
      return List.of(line.split(Pattern.quote(String.valueOf(separator)), -1));
    }
    try {
      return csv(separator).ofCsvRecord(line).stream()
          .findFirst()
          .map(CsvRecord::getFields)
          .orElse(List.of());
    } catch (CsvParseException partOfALongerRow) {
      return List.of();
    }
  }

  private static CsvReader.CsvReaderBuilder csv(char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .trimWhitespacesAroundQuotes(separator != '\t')
        .allowUnclosedQuote(false)
        .maxBufferSize(2 * Lines.LONGEST);
  }
}
