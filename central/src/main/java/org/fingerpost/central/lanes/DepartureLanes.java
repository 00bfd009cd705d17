package org.fingerpost.central.lanes;

/**
 * The inner loops of steps 1 and 3, with a lane for each of {@link #COUNT} departures. Both forms
 * give the same bits.
 *
 * <p>The lanes set off at equal gaps, and need about as long to a vertex. So each reads an arc's
 * time at about the same number of samples after its own start. A few loads of neighbouring values,
 * each weighted by how near a lane is to it, then do the work of a gather.
 */
public sealed interface DepartureLanes permits ScalarDepartures, VectorDepartures {
  int COUNT = 16;

  DepartureLanes BEST = Vectors.ARE_THERE ? new VectorDepartures() : new ScalarDepartures();

  /** Notes where between the samples each lane reaches a vertex, and which samples that needs. */
  void locate(Front front, int vertex);

  /**
   * Tries an arc of the vertex that was located last. Says if its head improved in any lane.
   *
   * @param arcSeconds has the lanes of the arc's samples, from {@code first} and the front's
   *     offsets
   */
  boolean relax(Front front, int vertex, int head, float[] arcSeconds, int first, float penalty);

  /** Gives a vertex the ways of another, in all lanes or where they are cheaper. */
  void take(Front front, int from, int to, boolean all);
}
