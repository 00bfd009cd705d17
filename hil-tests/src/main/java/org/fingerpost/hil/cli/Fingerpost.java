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
      BenchReadersCommand.class,
      StudyCommand.class,
      BeaconCommand.class,
      OnboardCommand.class
    })
public final class Fingerpost extends CentralProgram {
  public static void main(String[] args) {
    System.setProperty("fingerpost.log", System.getProperty("fingerpost.log", "WARN"));
    run(new Fingerpost(), args);
  }
}
