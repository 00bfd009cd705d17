package org.fingerpost.central.forecast;

import java.util.function.IntFunction;

/**
 * An outside prediction for the links and times that it covers, and another forecast for the rest.
 */
public record Predicted(History prediction, Forecast otherwise) implements Forecast {
  @Override
  public IntFunction<Profile> over(Horizon horizon) {
    IntFunction<Profile> predicted = prediction.over(horizon);
    IntFunction<Profile> own = otherwise.over(horizon);
    return link -> (prediction.reaches(link, horizon.start()) ? predicted : own).apply(link);
  }
}
