package org.fingerpost.central.ddsp;

import java.util.Optional;
import org.fingerpost.central.cells.Cells;
import org.fingerpost.central.cells.Engine;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.cells.StepTimings;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.forecast.TravelTimes;

/** The default engine: the {@link Jobs} of a decomposition, on some {@link Workers}. */
public final class Ddsp implements Engine {
  private final Jobs jobs;
  private final Workers workers;
  private final Threads threads;

  /** The threads join what the workers bring back. */
  public Ddsp(Decomposition decomposition, Workers workers, Threads threads) {
    this(new Jobs(decomposition), workers, threads);
  }

  Ddsp(Jobs jobs, Workers workers, Threads threads) {
    this.jobs = jobs;
    this.workers = workers;
    this.threads = threads;
  }

  public Ddsp(Decomposition decomposition, Threads threads) {
    this(decomposition, Workers.on(threads), threads);
  }

  public Decomposition decomposition() {
    return jobs.decomposition();
  }

  @Override
  public Cells compute(TravelTimes times, Rows rows) {
    StepTimings timings = new StepTimings();
    return Cells.of(
        decomposition().stops(),
        rows,
        workers.run(jobs, times, EntryTimes.of(times, rows), timings),
        1,
        threads,
        timings);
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
