package org.fingerpost.onboard.gps;

import java.util.function.Consumer;
import org.fingerpost.onboard.Fix;

/** Where position and time come from. */
public interface FixSource {
  /** Blocks while it hands over fixes. A log ends; a receiver is waited for when it goes away. */
  void read(Consumer<Fix> fixes) throws InterruptedException;

  /** How many sentences were cut, spliced or otherwise damaged. Any thread may ask. */
  long dropped();
}
