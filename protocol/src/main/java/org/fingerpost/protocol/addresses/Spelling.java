package org.fingerpost.protocol.addresses;

/** One way to type a part of an address: its own letters, a short form, or a word for its kind. */
record Spelling(String letters, Sort sort) {
  /** How much is forgiven. The index has a tree of spellings for each, in this order. */
  enum Sort {
    /** May be unfinished, or have a slip. */
    NAME,
    /** The same, once enough of it is typed to tell it from the start of a name. */
    KIND,
    /** Neither: numbers, and the shortest short forms. */
    STRICT
  }
}
