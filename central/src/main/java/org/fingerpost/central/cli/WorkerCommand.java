package org.fingerpost.central.cli;

import static java.util.Objects.requireNonNullElse;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.Callable;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.workers.Worker;
import org.fingerpost.protocol.cli.Program;
import org.fingerpost.protocol.cli.Ranges;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "worker",
    description = "Joins a cluster, and computes the jobs of whoever names it with --workers.",
    footer = "%nExample:%n  fingerpost worker --listen 47500 --workers 47500,47501")
final class WorkerCommand implements Callable<Integer> {
  @Option(
      names = "--listen",
      order = 1,
      paramLabel = "HOST:PORT",
      defaultValue = "127.0.0.1:47500",
      description = "This worker's address.")
  private InetSocketAddress listen;

  @Option(names = "--threads", order = 2, paramLabel = "N", description = "Default: all cores.")
  private @Nullable Integer threads;

  @Mixin private ClusterOptions cluster;

  @Override
  public Integer call() throws InterruptedException {
    Worker worker =
        new Worker(
            listen,
            Ranges.check(
                "--threads", requireNonNullElse(threads, Threads.allCores().count()), 1, 1024),
            cluster.members(List.of(listen)));
    Program.serveUntilStopped(worker::serve, worker::close);
    return 0;
  }
}
