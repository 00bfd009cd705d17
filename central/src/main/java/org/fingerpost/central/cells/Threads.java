package org.fingerpost.central.cells;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs numbered jobs on a fixed number of threads. The results do not depend on that number. */
public record Threads(int count, Progress progress) {
  public Threads(int count) {
    this(count, Progress.UNSEEN);
  }

  public static Threads allCores() {
    return new Threads(Runtime.getRuntime().availableProcessors());
  }

  public <R> List<R> map(String name, int jobs, IntFunction<R> job) {
    return mapWithScratch(name, jobs, () -> job);
  }

  /**
   * Each thread gets a function of its own from the supplier, which can hold scratch space.
   *
   * @throws CancellationException if the calling thread is interrupted
   */
  public <R> List<R> mapWithScratch(String name, int jobs, Supplier<IntFunction<R>> perThread) {
    Progress.Task task = progress.start(name, jobs);
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(jobs);
    AtomicInteger next = new AtomicInteger();
    Runnable work =
        () -> {
          try {
            IntFunction<R> job = perThread.get();
            for (int number = next.getAndIncrement();
                number < jobs;
                number = next.getAndIncrement()) {
              if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
              }
              results.set(number, job.apply(number));
              task.step();
            }
          } finally {
            // After a failure, the other threads need not go on.
            next.set(jobs);
          }
        };
    List<CompletableFuture<Void>> others =
        IntStream.range(1, Math.min(count, jobs))
            .mapToObj(
                i ->
                    CompletableFuture.runAsync(
                        work, runnable -> new Thread(runnable, "compute-" + i).start()))
            .toList();
    try (task) {
      try {
        work.run();
      } finally {
        others.forEach(Threads::join);
      }
    }
    return IntStream.range(0, jobs).mapToObj(results::get).toList();
  }

  /** Waits for work on another thread, and fails as it did. */
  public static <R> R join(CompletableFuture<R> work) {
    try {
      return work.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
