package org.fingerpost.central.tables;

import java.time.Instant;
import java.time.ZoneId;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.Horizon;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.signing.Signer;

/**
 * Makes one cycle's tables: samples the forecast, fills the cells, and signs the frames.
 *
 * @param horizonSeconds how far ahead the forecast is read
 */
public record TableMaker(
    Layout layout, Fill fill, Rows rows, int horizonSeconds, ZoneId zone, Threads threads) {
  /**
   * A cycle's frames, what they were made from, and how long each part took.
   *
   * @param times as far as the last row
   */
  public record Made(
      Broadcast broadcast,
      Fill.Filled filled,
      TravelTimes times,
      double forecastSeconds,
      double computeSeconds,
      double encodeSeconds) {}

  public Made make(Forecast forecast, long number, Instant start, Signer signer) {
    long began = System.nanoTime();
    TravelTimes times = sample(forecast, start);
    long sampled = System.nanoTime();
    Fill.Filled filled = fill.compute(times, rows);
    long computed = System.nanoTime();
    Broadcast broadcast =
        Broadcast.encode(
            layout,
            filled,
            Cycle.of(number, start, rows.stepSeconds(), rows.count()),
            signer,
            threads);
    return new Made(
        broadcast,
        filled,
        times.until(rows.time(rows.count() - 1)),
        (sampled - began) / 1e9,
        (computed - sampled) / 1e9,
        (System.nanoTime() - computed) / 1e9);
  }

  public TravelTimes sample(Forecast forecast, Instant start) {
    return TravelTimes.sample(
        layout.roads(), forecast, new Horizon(start, horizonSeconds, zone), rows.sampleSeconds());
  }

  /** The subnetwork of each node; 0 for all if the engine has none. */
  public int subnetworkOf(int node) {
    return fill.split()
        .map(split -> split.subnetworkOfVertex().applyAsInt(layout.roads().verticesOf(node)[0]))
        .orElse(0);
  }
}
