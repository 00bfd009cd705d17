package org.fingerpost.protocol.addresses;

/**
 * How good a match is, packed into a long so that the lower is the better. From the weightiest:
 *
 * <ol>
 *   <li>the worst tier of its {@link Span}s
 *   <li>whether it is a house, though no number was typed
 *   <li>its level: how much of the name was typed
 *   <li>its fit: how the house number compares
 *   <li>how many small things were forgiven, such as an accent or a short form
 *   <li>the gap to the number that was asked for
 * </ol>
 */
final class Rank {
  static final long NONE = Long.MAX_VALUE;

  // Levels
  static final int VERBATIM = 0;
  static final int KIND = 1;
  static final int SAME_WORDS = 2;
  static final int COMPLETE = 3;
  static final int PARTIAL = 4;
  static final int ASIDE = 5;

  // Fits
  static final int FITS = 0;
  static final int IN_RANGE = 1;
  static final int STREET_INSTEAD = 2;
  static final int OTHER_NUMBER = 3;

  static final int WIDEST_GAP = Integer.MAX_VALUE;

  private static final int LOOSE_SHIFT = 32;
  private static final int FIT_SHIFT = 44;
  private static final int LEVEL_SHIFT = 48;
  private static final int UNASKED_SHIFT = 52;
  private static final int TIER_SHIFT = 53;
  private static final long FOUR_BITS = 15;

  private Rank() {}

  static long of(int tier, int level, int loose) {
    return (long) tier << TIER_SHIFT | (long) level << LEVEL_SHIFT | (long) loose << LOOSE_SHIFT;
  }

  static long withFit(long rank, int fit, int gap) {
    return rank | (long) fit << FIT_SHIFT | gap;
  }

  static long withLevel(long rank, int level) {
    return (rank & ~(FOUR_BITS << LEVEL_SHIFT)) | (long) level << LEVEL_SHIFT;
  }

  /** One street's houses must not crowd out the streets that the driver may still be typing. */
  static long unasked(long rank) {
    long tier = tier(rank) == Span.WHOLE ? (long) Span.UNFINISHED << TIER_SHIFT : 0;
    return rank | tier | 1L << UNASKED_SHIFT;
  }

  static int tier(long rank) {
    return (int) (rank >> TIER_SHIFT);
  }

  static int level(long rank) {
    return (int) (rank >> LEVEL_SHIFT & FOUR_BITS);
  }

  static int fit(long rank) {
    return (int) (rank >> FIT_SHIFT & FOUR_BITS);
  }
}
