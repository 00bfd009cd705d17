package org.fingerpost.hil;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.security.PrivateKey;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fingerpost.central.tables.TableMaker;
import org.fingerpost.protocol.frame.DatagramWriter;
import org.fingerpost.protocol.signing.Signer;
import org.junit.jupiter.api.Test;

/** Which package may use which. */
class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("org.fingerpost");

  /** The order in which data flows through the central. A package may use only those before it. */
  private static final List<String> FLOW =
      List.of(
          "packing",
          "network",
          "addresses",
          "editions",
          "incidents",
          "forecast",
          "search",
          "partition",
          "cells",
          "lanes",
          "ddsp",
          "mend",
          "tables",
          "atlas",
          "thesis",
          "publish",
          "siting",
          "workers",
          "formats",
          "keys",
          "city",
          "state",
          "changes",
          "cycle",
          "http",
          "service",
          "console",
          "cli",
          "api");

  private static final String[] ALGORITHMS = central(FLOW.subList(0, FLOW.indexOf("publish")));

  private static String[] central(List<String> names) {
    return names.stream()
        .map(name -> "org.fingerpost.central." + name + "..")
        .toArray(String[]::new);
  }

  @Test
  void theProgramsShareNothingButTheProtocol() {
    List<String> modules = List.of("protocol", "central", "beacon", "onboard", "hil");
    for (String module : modules.subList(0, 4)) {
      String[] others =
          modules.stream()
              .skip(1)
              .filter(other -> !other.equals(module))
              .map(other -> "org.fingerpost." + other + "..")
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage("org.fingerpost." + module + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(others)
          .check(CODE);
    }
  }

  @Test
  void dataFlowsOneWayThroughTheCentral() {
    classes()
        .that()
        .resideInAPackage("org.fingerpost.central..")
        .should()
        .resideInAnyPackage(central(FLOW))
        .check(CODE);
    for (int i = 1; i < FLOW.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(central(FLOW.subList(0, i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(central(FLOW.subList(i, i + 1)))
          .check(CODE);
    }
  }

  @Test
  void theAlgorithmsKnowNothingOfFilesTheNetworkOrTheWallClock() {
    noClasses()
        .that()
        .resideInAnyPackage(ALGORITHMS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.io..",
            "java.nio.file..",
            "java.net..",
            "io.netty..",
            "org.eclipse.paho..",
            "org.apache.ignite..",
            "..protocol.mqtt..",
            "picocli..")
        .orShould()
        .callMethod(Instant.class, "now")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .dependOnClassesThat()
        .areAssignableTo(InstantSource.class)
        .check(CODE);
  }

  @Test
  void onlyTheSettingsKnowOfTheMethodsOfTheThesis() {
    classes()
        .that()
        .resideInAPackage("..central.thesis..")
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAnyPackage("..central.thesis..", "..central.city..", "..hil..")
        .check(CODE);
  }

  /** A package's classes, and all of ours that they lead to. */
  static Set<JavaClass> reachableFrom(String packageName) {
    Set<JavaClass> reached = new HashSet<>(CODE.getPackage(packageName).getClassesInPackageTree());
    for (Deque<JavaClass> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
      open.remove().getDirectDependenciesFromSelf().stream()
          .map(dependency -> dependency.getTargetClass().getBaseComponentType())
          .filter(used -> CODE.contain(used.getName()) && reached.add(used))
          .forEach(open::add);
    }
    return reached;
  }

  @Test
  void theLibraryUsesNoParserAndNoneOfTheServersLibraries() {
    assertThat(
            reachableFrom("org.fingerpost.central.api").stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(dependency -> dependency.getTargetClass().getName()))
        .contains("org.fingerpost.central.cycle.Renewal")
        .noneMatch(
            name ->
                name.matches(
                    "(picocli|com.hivemq|org.apache.ignite|io.netty|io.micrometer|org.eclipse.paho|me.tongfei"
                        + "|ch.qos|com.fasterxml.jackson.databind|org.bouncycastle.cert)\\..*"));
  }

  @Test
  void onlyTheOneDriverMakesTablesThatAreRenewed() {
    assertThat(
            CODE.get(TableMaker.class).getMethodCallsToSelf().stream()
                .filter(call -> call.getName().equals("make"))
                .map(call -> call.getOriginOwner().getSimpleName()))
        .as("the others make a single cycle, to write it or to time it")
        .containsOnly("Renewal", "TablesCommand", "BenchCommand");
  }

  @Test
  void neitherBeaconNorUnitCanSign() {
    noClasses()
        .that()
        .resideInAnyPackage("org.fingerpost.beacon..", "org.fingerpost.onboard..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Signer.class, DatagramWriter.class, PrivateKey.class)
        .check(CODE);
  }

  @Test
  void noPackagesDependOnEachOtherInACircle() {
    slices().matching("org.fingerpost.(**)").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void theWorkersKnowNothingOfTheSigningKey() {
    noClasses()
        .that()
        .resideInAPackage("..central.workers..")
        .or()
        .haveSimpleName("WorkerCommand")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..protocol.signing..", "..central.tables..")
        .check(CODE);
  }
}
