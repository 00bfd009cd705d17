package org.fingerpost.central.workers;

import org.fingerpost.central.cells.Effort;
import org.fingerpost.central.ddsp.Jobs;
import org.fingerpost.central.ddsp.Moments;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.packing.Packer;
import org.fingerpost.central.packing.Unpacker;

/**
 * Brings a subnetwork its travel times. The virtual links go on the shelf, and only their size
 * comes back.
 */
final class LinkJob extends Job {
  private static final long serialVersionUID = 1;

  private final byte[] momentsAndTimes;
  private final boolean remembers;

  LinkJob(String network, String cycle, int subnetwork, byte[] momentsAndTimes, boolean remembers) {
    super(network, cycle, subnetwork);
    this.momentsAndTimes = momentsAndTimes;
    this.remembers = remembers;
  }

  @Override
  Packer run(Workbench bench, Effort effort) {
    Unpacker in = new Unpacker(momentsAndTimes);
    Moments moments = Moments.unpack(in);
    Jobs jobs = bench.jobs(network, cycle);
    jobs.remember(remembers);
    byte[] links =
        jobs.link(number, TravelTimes.unpack(in), moments, effort).pack(new Packer()).toBytes();
    bench.shelf().putLinks(cycle, number, links);
    return new Packer().whole(links.length);
  }
}
