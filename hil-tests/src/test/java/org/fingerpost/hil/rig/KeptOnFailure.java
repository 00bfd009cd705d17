package org.fingerpost.hil.rig;

import java.io.IOException;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fingerpost.central.SharedData;
import org.junit.jupiter.api.extension.AnnotatedElementContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.io.TempDirFactory;

/** A folder in {@code target/rig} that stays, with its logs, if a test fails. */
@Target({ElementType.FIELD, ElementType.PARAMETER})
@Retention(RetentionPolicy.RUNTIME)
@TempDir(cleanup = CleanupMode.ON_SUCCESS, factory = KeptOnFailure.Factory.class)
@interface KeptOnFailure {
  /** Names the folder after the test. */
  final class Factory implements TempDirFactory {
    @Override
    public Path createTempDirectory(AnnotatedElementContext element, ExtensionContext test)
        throws IOException {
      return Files.createTempDirectory(
          Files.createDirectories(SharedData.root().resolve("hil-tests/target/rig")),
          test.getRequiredTestClass().getSimpleName() + "-");
    }
  }
}
