package org.fingerpost.hil.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.fingerpost.hil.Running;

/** A way to run a shell script somewhere: the words that come before it. */
record Shell(List<String> words) {
  static final Shell HERE = new Shell(List.of("sh", "-c"));

  static String quoted(Object word) {
    return "'" + word.toString().replace("'", "'\\''") + "'";
  }

  ProcessBuilder command(String script) {
    return new ProcessBuilder(Stream.concat(words.stream(), Stream.of(script)).toList())
        .redirectErrorStream(true);
  }

  /** Returns the output of a script, all of whose commands must succeed. */
  String run(String script) throws IOException, InterruptedException {
    return run(script, new File("/dev/null"));
  }

  String run(String script, File input) throws IOException, InterruptedException {
    try (Running running = new Running(command("set -e\n" + script).redirectInput(input))) {
      assertThat(running.exit()).as(() -> script + "\n" + running.log()).isZero();
      return running.log().strip();
    }
  }

  boolean succeeds(String script) throws IOException, InterruptedException {
    return command(script).redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor() == 0;
  }
}
