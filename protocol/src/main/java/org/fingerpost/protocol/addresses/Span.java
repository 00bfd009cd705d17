package org.fingerpost.protocol.addresses;

/**
 * The letters of a query that stand for one word.
 *
 * @param tier what had to be forgiven: {@link #WHOLE}, {@link #UNFINISHED} or {@link #SLIP}
 */
record Span(int start, int end, int tier) {
  static final int WHOLE = 0;
  static final int UNFINISHED = 1;
  static final int SLIP = 2;
}
