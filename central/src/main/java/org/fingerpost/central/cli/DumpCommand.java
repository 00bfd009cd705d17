package org.fingerpost.central.cli;

import java.io.BufferedWriter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import org.fingerpost.central.formats.TableFile;
import org.fingerpost.protocol.signing.KeyFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "dump",
    description = "Decodes a table file as a vehicle would, to CSV.",
    footer = "%nExample:%n  fingerpost dump town.tables --nodes 25,26")
final class DumpCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "FILE", description = "A file written by \"fingerpost tables\".")
  private Path file;

  @Option(
      names = "--nodes",
      split = ",",
      paramLabel = "ID",
      showDefaultValue = CommandLine.Help.Visibility.NEVER,
      description = "Only these nodes.")
  private Set<String> nodes = new LinkedHashSet<>();

  @Option(
      names = "--key",
      paramLabel = "FILE",
      description = "The public key to verify with. Default: the one in the file.")
  private @Nullable Path key;

  @Override
  public void run() {
    TableFile tables = TableFile.open(file, key == null ? null : KeyFiles.readPublic(key));
    PrintWriter out = command.commandLine().getOut();
    try {
      tables.dump(
          nodes,
          new BufferedWriter(
              new FilterWriter(out) {
                @Override
                public void write(char[] text, int offset, int length) throws IOException {
                  super.write(text, offset, length);
                  if (command.commandLine().getOut().checkError()) {
                    throw new IOException("standard output was closed, or is full");
                  }
                }
              },
              1 << 16));
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }
}
