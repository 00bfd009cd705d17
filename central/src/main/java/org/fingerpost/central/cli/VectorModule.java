package org.fingerpost.central.cli;

import org.slf4j.LoggerFactory;

/**
 * Loads the JDK's vector module into a running program. With {@code --add-modules} instead, Java
 * would print a warning before every command's own output, and has no switch against that. The
 * launcher exports the package that this needs.
 */
final class VectorModule {
  private VectorModule() {}

  /** If it fails, the plain loops are used, which give the same cells. */
  static void load() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
    } catch (ReflectiveOperationException e) {
      LoggerFactory.getLogger(VectorModule.class).debug("Running without vector instructions", e);
    }
  }
}
