package org.fingerpost.protocol.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fingerpost.protocol.TestKeys;
import org.junit.jupiter.api.Test;

class EndorsementTest {
  private static final Directory DIRECTORY =
      new Directory(1, List.of(new Destination("Schloss", 1, List.of(), null)));

  private final TestKeys root = new TestKeys();
  private final TestKeys first = new TestKeys();
  private final TestKeys second = new TestKeys();
  private final DatagramReader reader = root.reader();

  private Content pageBy(TestKeys signer) {
    return reader.read(signer.writer().write(DIRECTORY).get(0));
  }

  @Test
  void onlyTheKeyOfTheNewestEndorsementIsBelieved() {
    assertThat(pageBy(first)).isEqualTo(Rejection.BAD_SIGNATURE);
    reader.read(root.endorse(first, 1));
    assertThat(pageBy(first)).isInstanceOf(DirectoryPage.class);

    reader.read(root.endorse(second, 2));

    assertThat(reader.read(root.endorse(first, 1))).isEqualTo(Rejection.SUPERSEDED);
    assertThat(pageBy(first)).isEqualTo(Rejection.BAD_SIGNATURE);
    assertThat(pageBy(second)).isInstanceOf(DirectoryPage.class);
  }

  @Test
  void aSigningKeyCannotNameItsOwnSuccessor() {
    reader.read(root.endorse(first, 1));

    assertThat(reader.read(first.endorse(second, 2))).isEqualTo(Rejection.BAD_SIGNATURE);
    assertThat(pageBy(second)).isEqualTo(Rejection.BAD_SIGNATURE);
  }
}
