package org.fingerpost.central.ddsp;

import java.util.Optional;
import org.fingerpost.central.cells.Cells;
import org.fingerpost.central.cells.Effort;
import org.fingerpost.central.cells.Engine;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.forecast.TravelTimes;

/** The default engine: the {@link Jobs} of a decomposition, on some {@link Workers}. */
public final class Ddsp implements Engine {
  private final Jobs jobs;
  private final Workers workers;

  public Ddsp(Decomposition decomposition, Workers workers) {
    jobs = new Jobs(decomposition);
    this.workers = workers;
  }

  public Ddsp(Decomposition decomposition, Threads threads) {
    this(decomposition, Workers.on(threads));
  }

  public Decomposition decomposition() {
    return jobs.decomposition();
  }

  @Override
  public Cells compute(TravelTimes times, Rows rows) {
    Effort effort = new Effort();
    return new Cells(
        decomposition().stops(),
        rows,
        workers.run(jobs, times, Moments.of(times, rows), effort),
        1,
        effort);
  }

  @Override
  public void rememberBetweenCycles() {
    jobs.remember(true);
  }

  @Override
  public Optional<Split> split() {
    return Optional.of(
        new Split(
            jobs.subnetworks(), decomposition().cutsetNodes(), decomposition()::subnetworkOf));
  }
}
