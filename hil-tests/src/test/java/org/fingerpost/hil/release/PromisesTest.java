package org.fingerpost.hil.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.SortedSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fingerpost.central.SharedData;
import org.junit.jupiter.api.Test;

class PromisesTest {
  @Test
  void nothingPromisedHasGoneAndWhatIsNewIsWrittenDown() throws IOException {
    List<String> promised = Files.readAllLines(SharedData.root().resolve("config/promised.txt"));
    SortedSet<String> today = Surface.today();
    Files.write(SharedData.root().resolve("hil-tests/target/promised.txt"), today);

    assertThat(promised.stream().filter(line -> !today.contains(line)))
        .as("promised, and gone")
        .isEmpty();
    assertThat(today.stream().filter(line -> !promised.contains(line)))
        .as("new; copy hil-tests/target/promised.txt to config/")
        .isEmpty();
  }

  @Test
  void stableTypesMentionOnlyStableTypes() {
    List<Class<?>> stable = Surface.stableTypes();

    assertThat(
            stable.stream()
                .flatMap(Surface::members)
                .flatMap(
                    member ->
                        Pattern.compile("org\\.fingerpost[a-z.]*\\.[A-Z][\\w$]*")
                            .matcher(member)
                            .results()
                            .map(MatchResult::group))
                .distinct())
        .isNotEmpty()
        .isSubsetOf(stable.stream().map(Class::getName).toList());
  }
}
