package org.spectralgap.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.spectralgap.GapResult;
import org.spectralgap.Method;
import org.spectralgap.PowerSum;
import org.spectralgap.SpectralGap;
import org.spectralgap.Verdict;
import org.spectralgap.model.GaussianChain;

/** The snippets of docs/library.md. */
class LibraryTest {
  /** The guide's sampler, on its last rung. */
  private static final class MySampler extends RungsTest.DeclaredSmooth {}

  @Test
  void theSamplerMixesFastEnough() {
    SpectralGap.of(MySampler::new).check(0.6).assertPassed();
  }

  @Test
  void anEstimateStopsAtItsTargetWidth() {
    GapResult result =
        SpectralGap.of(MySampler::new)
            .seed(7)
            .confidence(0.99)
            .maxSteps(5_000_000)
            .targetWidth(0.05)
            .timeout(Duration.ofMinutes(5))
            .estimate();

    assertThat(result.verdict()).isEqualTo(Verdict.ESTIMATED);
    assertThat(result.upper() - result.lower()).isLessThanOrEqualTo(0.05);
    assertThat(result.steps()).isLessThan(2_500_000);
  }

  @Test
  void theTableMatchesTheGaussianChainsPowerSums() {
    List<PowerSum> table =
        SpectralGap.of(() -> GaussianChain.of(0.5)).method(Method.STATE).powerSums(4, 50_000);

    assertThat(table).extracting(PowerSum::k).containsExactly(1, 2, 3, 4);
    for (PowerSum row : table) {
      // The eigenvalues are 2⁻ⁱ, so each sum is a geometric series.
      assertThat(row.estimate())
          .isCloseTo(1 / (1 - Math.pow(0.5, row.k())), within(4 * row.standardError()));
    }
  }
}
