package org.fingerpost.onboard.example;

import java.nio.file.Path;
import org.fingerpost.onboard.Advice;
import org.fingerpost.onboard.DestinationQuery;
import org.fingerpost.onboard.Fix;
import org.fingerpost.onboard.Instruction;
import org.fingerpost.onboard.Navigator;

/** Prints what a display of your own would draw. */
public final class OwnDisplay {
  private final Navigator navigator;

  public OwnDisplay(Path rootKey, Path directoryFile, String destination) {
    navigator = Navigator.open(rootKey, directoryFile);
    navigator.driveTo(new DestinationQuery(destination).in(navigator.directory().orElseThrow()));
  }

  public void onDatagram(byte[] datagram) {
    navigator.hear(datagram);
  }

  public String onFix(Fix fix) {
    Advice advice = navigator.advise(fix);
    if (advice instanceof Advice.Directions directions && directions.instruction().isPresent()) {
      Instruction next = directions.instruction().get();
      return next.manoeuvre() + " | " + Math.round(next.metres()) + " m | " + next.street();
    }
    return advice.text();
  }
}
