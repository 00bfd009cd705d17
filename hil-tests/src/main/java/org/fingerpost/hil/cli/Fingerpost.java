package org.fingerpost.hil.cli;

import org.fingerpost.beacon.BeaconCommand;
import org.fingerpost.central.cli.CentralProgram;
import org.fingerpost.onboard.cli.OnboardCommand;
import picocli.CommandLine.Command;

/** Every command: the central's, which it inherits, and these. */
@Command(
    subcommands = {
      DemoCommand.class,
      SimulateCommand.class,
      SumoCommand.class,
      BenchCommand.class,
      BenchClosuresCommand.class,
      BenchReadersCommand.class,
      StudyCommand.class,
      BeaconCommand.class,
      OnboardCommand.class,
      CompletionCommand.class
    })
public final class Fingerpost extends CentralProgram {
  public static void main(String[] args) {
    // A simulation's thousand beacons would drown its own output.
    if (args.length == 0 || !args[0].matches("central|worker|beacon|onboard")) {
      System.setProperty("fingerpost.log", System.getProperty("fingerpost.log", "WARN"));
    }
    run(new Fingerpost(), args);
  }
}
