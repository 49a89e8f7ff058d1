package org.spectralgap;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spectralgap.testing.Case;

class CorrectSamplerTest {
  private static final long BUDGET = 50_000;

  /** Over some fifty samplers, a right engine then misses an end in one seed out of 200. */
  private static final double CONFIDENCE = 0.9999;

  @ParameterizedTest
  @MethodSource("org.spectralgap.testing.Awkward#all")
  void anAwkwardSamplerIsAcceptedAndItsIntervalHoldsTheTruth(Case sampler) {
    GapResult result = sampler.gap().maxSteps(BUDGET).confidence(CONFIDENCE).estimate();

    assertThat(result.verdict()).as("%s: %s", sampler, result).isEqualTo(Verdict.ESTIMATED);
    assertThat(result.lower()).as("%s", sampler).isLessThanOrEqualTo(sampler.high());
    assertThat(result.upper()).as("%s", sampler).isGreaterThanOrEqualTo(sampler.low());
    assertThat(result.steps()).isLessThanOrEqualTo(BUDGET);
  }
}
