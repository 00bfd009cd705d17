package org.fingerpost.protocol.net;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells a request of our own page, or of a program, from one that another site has a browser make.
 */
public final class OwnSite {
  private static final Pattern NUMERIC_OR_LOCAL =
      Pattern.compile("(?i)(localhost|[0-9.]+|\\[[0-9a-f:.]+])(:\\d+)?");

  private OwnSite() {}

  /** Another site can make its own name lead here, and would then count as the same origin. */
  public static boolean isAddressedDirectly(@Nullable String hostHeader) {
    return hostHeader == null || NUMERIC_OR_LOCAL.matcher(hostHeader).matches();
  }

  /** Browsers name the origin of every request that changes something. Programs name none. */
  public static boolean isSameOrigin(@Nullable String hostHeader, @Nullable String originHeader) {
    return originHeader == null
        || originHeader.replaceFirst("^https?://", "").equalsIgnoreCase(hostHeader);
  }
}
