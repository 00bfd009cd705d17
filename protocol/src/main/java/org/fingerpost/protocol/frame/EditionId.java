package org.fingerpost.protocol.frame;

/**
 * Says whose numbers a frame or a directory uses. In one line of editions, a column, a junction and
 * an approach each keep their number however the map changes, and no number is used twice.
 *
 * @param line the id of the directory of the line's first edition
 * @param number counts the line's editions from 1
 */
public record EditionId(long line, int number) {
  /** Of what release 0.1.0 sent. Its numbers hold only for one directory. */
  public static final EditionId NONE = new EditionId(0, 0);

  /** The line as people see it. */
  public String lineName() {
    return "%016x".formatted(line);
  }
}
