package org.spectralgap;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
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

  private static void assertNamed(Mistake mistake, GapResult result) {
    assertThat(result.verdict()).as("%s: %s", mistake, result).isEqualTo(Verdict.INVALID);
    Finding finding = result.findings().get(0);
    assertThat(finding.code()).as("%s: %s", mistake, finding).isEqualTo(mistake.code());
    assertThat(finding.message()).contains(mistake.method());
    assertThat(finding.remedy()).contains(mistake.hint());
    assertThat(result.upper()).isEqualTo(1);
  }
}
