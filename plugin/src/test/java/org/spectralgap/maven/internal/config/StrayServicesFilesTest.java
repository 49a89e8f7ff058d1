package org.spectralgap.maven.internal.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StrayServicesFilesTest {
  private static final String PROPER = "resources/META-INF/services/org.spectralgap.spi.DaSampler";

  @TempDir Path project;

  @ParameterizedTest
  @ValueSource(
      strings = {
        PROPER + ".txt",
        "resources/META-INF/services/DaSampler",
        "resources/META-INF/services/org.spectralgap.DaSampler",
        "resources/META-INF/services/org.spectralgap.spi.DASampler",
        "resources/META-INF/service/org.spectralgap.spi.DaSampler",
        "resources/META-INF.services/org.spectralgap.spi.DaSampler",
        "resources/META_INF/services/org.spectralgap.spi.SandwichSampler",
        "resources/org.spectralgap.spi.DaSampler",
        "java/META-INF/services/org.spectralgap.spi.DaSampler"
      })
  void aNearMissIsNamed(String path) throws IOException {
    assertThat(warningsFor(path)).singleElement().asString().contains(project.resolve(path) + " ");
  }

  @Test
  void aProperFileItsBackupAndOtherFilesAreLeftAlone() throws IOException {
    assertThat(warningsFor("resources/META-INF/services/java.sql.Driver", "java/DaSampler.java"))
        .isEmpty();
    assertThat(warningsFor(PROPER, PROPER + ".bak")).isEmpty();
  }

  private List<String> warningsFor(String... paths) throws IOException {
    for (String path : paths) {
      Files.createDirectories(project.resolve(path).getParent());
      Files.writeString(project.resolve(path), "a.Sampler");
    }
    return StrayServicesFiles.warnings(
        List.of(project.resolve("resources").toString(), project.resolve("absent").toString()),
        List.of(project.resolve("java").toString()));
  }
}
