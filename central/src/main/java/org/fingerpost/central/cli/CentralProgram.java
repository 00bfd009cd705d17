package org.fingerpost.central.cli;

import org.fingerpost.protocol.cli.Program;
import org.fingerpost.protocol.cli.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The commands that need only the central. */
@Command(
    name = "fingerpost",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    scope = CommandLine.ScopeType.INHERIT,
    showDefaultValues = true,
    sortOptions = false,
    sortSynopsis = false,
    abbreviateSynopsis = true,
    description = "Roadside route guidance that knows the traffic to come.",
    subcommands = {
      InspectCommand.class,
      RouteCommand.class,
      MatrixCommand.class,
      TablesCommand.class,
      DumpCommand.class,
      KeysCommand.class,
      RosterCommand.class,
      AtlasCommand.class,
      CentralCommand.class,
      WorkerCommand.class
    })
public class CentralProgram {
  public static void main(String[] args) {
    run(new CentralProgram(), args);
  }

  protected static void run(CentralProgram program, String[] args) {
    // HiveMQ's jar has a logback.xml that writes to standard output.
    System.setProperty(
        "logback.configurationFile",
        System.getProperty("logback.configurationFile", "fingerpost-logback.xml"));
    VectorModule.load();
    Program.main(program, args);
  }
}
