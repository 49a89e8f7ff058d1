package org.spectralgap;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.spectralgap.internal.chain.Crew;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.spectralgap");

  /** In the order that data flows. Each stage may use only those before it. */
  private static final List<String> STAGES =
      List.of(
          "finding",
          "chain",
          "space",
          "contract",
          "pilot",
          "proposal",
          "estimator",
          "sums",
          "bounds",
          "plan",
          "verdict",
          "run",
          "fork");

  @Test
  void dataFlowsOneWay() {
    for (int i = 0; i + 1 < STAGES.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage("..internal." + STAGES.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(STAGES.subList(i + 1, STAGES.size())))
          .check(SOURCE);
    }
  }

  @Test
  void everyInternalPackageHasItsPlaceInTheFlow() {
    classes()
        .that()
        .resideInAPackage("..internal..")
        .and()
        .resideOutsideOfPackage("..internal.numeric")
        .should()
        .resideInAnyPackage(packages(STAGES))
        .check(SOURCE);
  }

  @Test
  void theEngineDoesNotCallBackIntoTheApiOrTheReadySamplers() {
    noClasses()
        .that()
        .resideInAPackage("..internal..")
        .and()
        .resideOutsideOfPackage("..internal.fork")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(SpectralGap.class, GapResult.class, PowerSum.class)
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage("org.spectralgap.model", "org.spectralgap.distribution")
        .check(SOURCE);
  }

  @Test
  void samplersAndDistributionsKnowNothingOfTheEngine() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.spectralgap.spi",
            "org.spectralgap.distribution",
            "org.spectralgap.model",
            "..internal.numeric")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(STAGES))
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage("org.spectralgap")
        .check(SOURCE);
  }

  @Test
  void estimatorsAndBoundsKnowNothingOfThreads() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(List.of("estimator", "sums", "bounds", "verdict")))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.util.concurrent..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Thread.class, Crew.class)
        .check(SOURCE);
  }

  @Test
  void theRuntimeKnowsNothingOfMavenOrJson() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.maven..", "org.codehaus..", "com.fasterxml..")
        .check(SOURCE);
  }

  private static String[] packages(List<String> stages) {
    return stages.stream().map(stage -> "org.spectralgap.internal." + stage).toArray(String[]::new);
  }
}
