package org.spectralgap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spectralgap.distribution.Normal;
import org.spectralgap.spi.DaSampler;
import org.spectralgap.spi.Sampleable;
import org.spectralgap.testing.Custom;
import org.spectralgap.testing.Known;
import org.spectralgap.testing.Mistake;

class WrongSamplerTest {
  @ParameterizedTest
  @MethodSource("org.spectralgap.testing.Mistake#all")
  void aMistakeIsNamedAtASmallBudget(Mistake mistake) {
    assertNamed(mistake, SpectralGap.of(mistake.sampler()).maxSteps(50_000).estimate());
  }

  @ParameterizedTest
  @MethodSource("org.spectralgap.testing.Mistake#all")
  void aMistakeIsNamedBeforeALooseThresholdCanPass(Mistake mistake) {
    assertNamed(mistake, SpectralGap.of(mistake.sampler()).check(0.95));
  }

  @Test
  void roundingIsNamedWhenTheStateIsHugeBesideItsSpread() {
    Custom<Double, Double> gaussian = Known.gaussian(0.5);
    double offset = 1e11;
    DaSampler<Double, Double> shifted =
        new DaSampler<>() {
          @Override
          public Double initialState(RandomGenerator random) {
            return offset + gaussian.initialState(random);
          }

          @Override
          public Sampleable<Double> latentGiven(Double state) {
            return gaussian.latentGiven(state - offset);
          }

          @Override
          public Sampleable<Double> stateGiven(Double latent) {
            return Normal.ofMeanAndVariance(offset + latent, 4);
          }
        };

    GapResult result = SpectralGap.of(() -> shifted).maxSteps(50_000).estimate();

    assertThat(result.verdict()).isEqualTo(Verdict.INVALID);
    assertThat(result.findings().get(0).toString())
        .contains("Rounding may be the cause", "centre the data", "Derive both again");
  }

  private static void assertNamed(Mistake mistake, GapResult result) {
    assertThat(result.verdict()).as("%s: %s", mistake, result).isEqualTo(Verdict.INVALID);
    Finding finding = result.findings().get(0);
    assertThat(finding.code()).as("%s: %s", mistake, finding).isEqualTo(mistake.code());
    assertThat(finding.message()).contains(mistake.method()).doesNotContain("Rounding may");
    assertThat(finding.remedy()).contains(mistake.hint());
    assertThat(result.upper()).isEqualTo(1);
  }
}
