package org.spectralgap.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the studies are built from. These tests are quick, and run in every build. */
class StudyPartsTest {
  @Test
  void polynomialsMatchPolyInR() {
    assertThat(Designs.polynomials(10, 8)[1])
        .containsExactly(
            new double[] {
              -0.385337317794,
              0.174077655956,
              0.151141730981,
              -0.411376675604,
              0.501280411828,
              -0.428174419289,
              0.275178662530,
              -0.130892578601
            },
            within(1e-10));
  }

  @Test
  void coefficientsAreEvenlySpaced() {
    assertThat(Designs.coefficients(1)).containsExactly(0);
    assertThat(Designs.coefficients(3)).containsExactly(-3, 0, 3);
    assertThat(Designs.coefficients(5)).containsExactly(-5, -2.5, 0, 2.5, 5);
  }

  @Test
  void aStudyRewritesOnlyItsOwnPartAndOnlyWhereItIsTold(@TempDir Path directory)
      throws IOException {
    String original =
        "λ\n<!-- begin a -->\nold a\n<!-- end a -->\n<!-- begin b -->\nold b\n<!-- end b -->\n";
    Path source = Files.writeString(directory.resolve("source.md"), original);
    Page page = new Page(source, directory.resolve("out"), new Scale(0.5));
    page.write("a", "first\n");
    page.write("a", "second\n");
    assertThat(Files.readString(source)).isEqualTo(original);
    assertThat(Files.readString(directory.resolve("out/studies.md")))
        .isEqualTo(
            original.replace(
                "old a\n", "\n**Scaled down to 0.5 of the full size.**\n\nsecond\n\n"));
    assertThatIllegalStateException()
        .isThrownBy(() -> page.write("c", "kept"))
        .withMessageContaining("kept");
  }

  @Test
  void aScaleOverOneIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Scale(20))
        .withMessageContaining("0.05");
  }
}
