package org.spectralgap.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectralgap.testing.Draws;

class TiltedChiTest {
  @ParameterizedTest
  @CsvSource({
    "1, -30, 0.3, 0.011873653870604564",
    "1, 0, 0.999, 3.2905267314918945",
    "1, 2, 1e-09, 1.8100247383507196e-08",
    "2, -1000, 1e-06, 1.4148785381664325e-06",
    "2, 0.5, 0.5, 1.4248032838008338",
    "3, -2, 0.9999999990686774, 5.266715715860665",
    "7, 0, 1e-12, 0.03877041442856603",
    "55, -4, 0.2, 5.142648414024855",
    "55, 40, 0.9, 42.56986805124418",
    "5000, -300, 0.01, 15.327073298489696",
    "10, 10000.0, 0.7, 10000.525300489036"
  })
  void quantilesMatchQuadratureInMpmath(
      int degrees, double tilt, double probability, double expected) {
    assertThat(new TiltedChi(degrees, tilt).quantile(probability))
        .isCloseTo(expected, within(1e-12 * expected + 1e-15));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 55})
  void aDrawIsSmoothInTheTilt(int degrees) {
    Draws.assertSmooth(tilt -> new TiltedChi(degrees, tilt)::sample, -4, 7);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 8, 30, 1_000_000})
  void theMostExtremeUniformsGiveOrderedPositiveDraws(int degrees) {
    for (double tilt : new double[] {-1e9, -40, -1, 0, 1e-9, 3, 40, 1e9}) {
      TiltedChi law = new TiltedChi(degrees, tilt);
      assertThat(law.sample(() -> 0L)).isPositive().isLessThan(law.quantile(0.5));
      assertThat(law.sample(() -> -1L)).isFinite().isGreaterThan(law.quantile(0.5));
    }
  }
}
