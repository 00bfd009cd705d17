package org.fingerpost.protocol.cli;

import static java.util.Objects.requireNonNullElse;

import picocli.CommandLine;

/** Answers {@code --version} from the jar's manifest. */
public final class Version implements CommandLine.IVersionProvider {
  @Override
  public String[] getVersion() {
    return new String[] {"fingerpost " + number()};
  }

  public static String number() {
    return requireNonNullElse(
        Version.class.getPackage().getImplementationVersion(), "(not packaged)");
  }
}
