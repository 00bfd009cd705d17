package org.fingerpost.hil.rig;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.fingerpost.hil.Running;

/** A program on some machine, which is signalled there by its own process id. */
final class Job implements AutoCloseable {
  private final Shell shell;
  private final Running output;
  private final String pid;
  private final Path log;
  private boolean ended;

  /** Its output is added to the log file when it is closed. */
  Job(Shell shell, Object folder, String command, Path log)
      throws IOException, InterruptedException {
    this.shell = shell;
    this.log = log;
    output =
        new Running(
            shell.command("cd " + Shell.quoted(folder) + " && echo pid $$ && exec " + command));
    pid = output.await("^pid (\\d+)").group(1);
  }

  Running output() {
    return output;
  }

  Job once(String regex) throws InterruptedException, IOException {
    try {
      output.await(regex);
      return this;
    } catch (AssertionError e) {
      close();
      throw e;
    }
  }

  /** Resident memory in MB: now for {@code VmRSS}, at its highest for {@code VmHWM}. */
  double megabytes(String kind) throws IOException, InterruptedException {
    return Long.parseLong(
            shell.run("grep " + kind + " /proc/" + pid + "/status").replaceAll("\\D", ""))
        * 1024
        / 1e6;
  }

  /** Sends SIGTERM, and returns the exit code. */
  int stop() throws IOException, InterruptedException {
    shell.run("kill " + pid);
    int code = output.exit();
    forget();
    return code;
  }

  /** For a program that has gone with its board's power, so that its id may be another's by now. */
  void forget() throws IOException {
    if (!ended) {
      ended = true;
      output.close();
      Files.writeString(log, output.log(), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
  }

  /** As {@code kill -9}. */
  @Override
  public void close() throws IOException, InterruptedException {
    if (!ended && output.isAlive() && shell.succeeds("kill -9 " + pid)) {
      output.exit();
    }
    forget();
  }
}
