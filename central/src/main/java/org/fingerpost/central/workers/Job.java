package org.fingerpost.central.workers;

import org.apache.ignite.Ignite;
import org.apache.ignite.IgniteException;
import org.apache.ignite.Ignition;
import org.apache.ignite.lang.IgniteCallable;
import org.fingerpost.central.cells.Effort;
import org.fingerpost.central.packing.Packer;
import org.fingerpost.protocol.cli.Version;

/** One of DDSP's jobs on its way to a worker. Running it twice does no harm. */
abstract class Job implements IgniteCallable<byte[]> {
  private static final long serialVersionUID = 1;

  final String network;
  final String cycle;
  final int number;
  private final String release = Version.number();

  Job(String network, String cycle, int number) {
    this.network = network;
    this.cycle = cycle;
    this.number = number;
  }

  /** The job's result, and then its effort. */
  @Override
  public final byte[] call() {
    if (!release.equals(Version.number())) {
      throw new IgniteException(
          "a worker runs release " + Version.number() + ", and the central " + release);
    }
    Ignite ignite = Ignition.localIgnite();
    Workbench bench =
        ignite
            .cluster()
            .<String, Workbench>nodeLocalMap()
            .computeIfAbsent(Shelf.NAME, name -> new Workbench(new Shelf(ignite)));
    Effort effort = new Effort();
    return effort.pack(run(bench, effort)).toBytes();
  }

  abstract Packer run(Workbench bench, Effort effort);
}
