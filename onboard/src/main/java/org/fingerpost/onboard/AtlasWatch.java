package org.fingerpost.onboard;

import java.util.Optional;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.EditionId;
import org.fingerpost.protocol.frame.Frame;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Decides whether the installed atlas may be used. It may unless the newest frames are of another
 * line of editions, whose numbers mean other things.
 */
final class AtlasWatch {
  private static final Logger LOG = LoggerFactory.getLogger(AtlasWatch.class);

  private final InstalledAtlas installed;
  private long directoryId;
  private boolean fits = true;
  private @Nullable Cycle newest;

  AtlasWatch(InstalledAtlas installed) {
    this.installed = installed;
    directoryId = installed.contents().directoryId();
  }

  Optional<InstalledAtlas> inUse() {
    return fits ? Optional.of(installed) : Optional.empty();
  }

  /** Whether the frame is of the newest map heard of. */
  boolean isCurrent(Frame frame) {
    return frame.directoryId() == directoryId;
  }

  /** Notes a frame, and says whether it is the first of another map. */
  boolean changesMap(Frame frame) {
    if (newest != null && !frame.cycle().isNewerThan(newest)) {
      return false;
    }
    newest = frame.cycle();
    if (isCurrent(frame)) {
      return false;
    }
    directoryId = frame.directoryId();
    EditionId own = installed.contents().edition();
    EditionId heard = frame.junction().edition();
    // Two editions of one number and different directories have branched from the same line.
    fits =
        directoryId == installed.contents().directoryId()
            || (heard.line() == own.line() && heard.number() != own.number());
    if (!fits) {
      LOG.warn(
          "The atlas is set aside: it is edition {} of line {}, and the beacons send edition {} of"
              + " line {}. Install an atlas that was made with the central's edition as --previous",
          own.number(),
          own.lineName(),
          heard.number(),
          heard.lineName());
    }
    if (fits && heard.number() < own.number()) {
      LOG.warn(
          "The beacons send an older edition than the atlas's, so its newer addresses get only"
              + " standing advice");
    }
    return true;
  }

  /** For when the frames noted so far may have been dated far ahead. */
  void forgetFrames() {
    newest = null;
  }
}
