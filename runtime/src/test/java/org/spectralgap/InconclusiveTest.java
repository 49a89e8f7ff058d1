package org.spectralgap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spectralgap.distribution.Normal;
import org.spectralgap.spi.DaSampler;
import org.spectralgap.testing.Known;

/** An INCONCLUSIVE verdict leads with its reason, and says what would help. */
class InconclusiveTest {
  @Test
  void aTinyBudgetNamesTheLeastOne() {
    Finding reason =
        reason(
            SpectralGap.of(() -> Known.gaussian(0.5)).maxSteps(500).check(0.9), "BUDGET_TOO_SMALL");
    assertThat(reason.remedy()).contains("10000");
  }

  @Test
  void theSuggestedBudgetDecides() {
    SpectralGap gap = SpectralGap.of(() -> Known.gaussian(0.5)).method(Method.STATE);
    Finding reason = reason(gap.maxSteps(50_000).check(0.55), "BUDGET_TOO_SMALL");
    long suggested = Long.parseLong(reason.remedy().replaceAll(".*about (\\d+),.*", "$1"));
    assertThat(suggested).isBetween(100_000L, 50_000_000L);
    gap.maxSteps(suggested).check(0.55).assertPassed();
  }

  @Test
  void aDiscreteLatentIsNeverToldToClaimSmoothness() {
    GapResult result =
        SpectralGap.of(() -> Known.betaBinomial(10, 2, 3).smooth(false))
            .maxSteps(100_000)
            .estimate();
    assertThat(result.findings())
        .extracting(Finding::code)
        .contains("METHOD_CHOSEN")
        .doesNotContain("TRY_PATHWISE", "DRAWS_OUT_OF_STEP");
  }

  @Test
  void drawsAloneAskForADensity() {
    GapResult result =
        SpectralGap.of(() -> Known.gaussian(0.5).drawsOnly()).maxSteps(100_000).check(0.9);
    assertThat(reason(result, "NO_DENSITY").remedy()).contains("Distribution", "isSmooth()");
    assertThat(result.lower()).isBetween(0.45, 0.5);
    assertThat(result.upper()).isOne();
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "STATE", "COUPLED"})
  void aNarrowProposalAsksForHeavierTails(Method method) {
    DaSampler<?, ?> sampler =
        Known.gaussian(0.7)
            .smooth(false)
            .withoutLatentDensity()
            .withStateProposal(Normal.ofMeanAndVariance(0, 0.001));
    GapResult result = SpectralGap.of(() -> sampler).method(method).maxSteps(100_000).check(0.9);
    assertThat(reason(result, "HEAVY_TAILS").remedy()).contains("heavier tails");
  }

  @Test
  void rejectionDrawsAreToldWhatSmoothOnesWouldGain() {
    GapResult result =
        SpectralGap.of(() -> Known.gaussianByRejection(0.6))
            .method(Method.COUPLED)
            .maxSteps(100_000)
            .check(0.6);
    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result.findings())
        .anySatisfy(
            finding ->
                assertThat(finding.toString()).contains("DRAWS_OUT_OF_STEP", "Smooth draws"));
  }

  @Test
  void highDimensionAsksForSmoothness() {
    double[] lambdas = new double[60];
    Arrays.fill(lambdas, 0.5);
    GapResult result =
        SpectralGap.of(() -> Known.product(lambdas).smooth(false)).maxSteps(100_000).check(0.9);
    assertThat(reason(result, "HIGH_DIMENSION").remedy()).contains("isSmooth()");
  }

  @Test
  void chainsThatHaveNotConvergedGiveNoUpperBound() {
    GapResult result = SpectralGap.of(() -> Known.gaussian(0.999)).maxSteps(50_000).check(0.9999);
    assertThat(reason(result, "NOT_CONVERGED").remedy()).contains("maxSteps");
    assertThat(result.upper()).isOne();
  }

  private static Finding reason(GapResult result, String code) {
    assertThat(result.verdict()).as("%s", result).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result.findings().get(0).code()).as("%s", result).isEqualTo(code);
    return result.findings().get(0);
  }
}
