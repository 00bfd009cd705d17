package org.fingerpost.central;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.fingerpost.central.cli.CentralProgram;
import org.fingerpost.protocol.cli.Program;

/** The result of running a command in this process. */
public record Cli(int exit, String out, String err) {
  public static Cli run(Object... args) {
    return runOn(new CentralProgram(), args);
  }

  public static Cli runOn(Object program, Object... args) {
    // The unit reads standard input, which is also Maven's line to this process.
    System.setIn(InputStream.nullInputStream());
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Program.run(
            program,
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Cli(exit, out.toString(), err.toString());
  }

  /** Standard output, which must be one JSON object from a command that succeeded. */
  public JsonNode json() {
    assertThat(exit).as(err).isZero();
    try {
      return new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(out);
    } catch (JsonProcessingException e) {
      throw new AssertionError(out, e);
    }
  }

  /** The message of a command that refused its input, as it must: on one line, with exit 2. */
  public String refusal() {
    assertThat(exit).as(out + err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err.lines()).hasSize(1);
    assertThat(err).doesNotContain("Exception");
    return err.strip();
  }
}
