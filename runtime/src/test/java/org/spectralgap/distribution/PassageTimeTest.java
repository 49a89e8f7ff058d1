package org.spectralgap.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.statistics.distribution.LevyDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectralgap.spi.Distribution;
import org.spectralgap.testing.Draws;

/** The inverse Gaussian and the Pólya-Gamma, which share their quantile's machinery. */
class PassageTimeTest {
  @ParameterizedTest
  @CsvFileSource(resources = "polya-gamma.csv")
  void polyaGammaMatchesMpmath(double tilt, double score, double quantile, double logDensity) {
    assertMatches(PolyaGamma.ofTilt(tilt), score, quantile, logDensity);
    assertMatches(PolyaGamma.ofTilt(-tilt), score, quantile, logDensity);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "inverse-gaussian.csv")
  void inverseGaussianMatchesMpmath(
      double mean, double shape, double score, double quantile, double logDensity) {
    assertMatches(InverseGaussian.ofMeanAndShape(mean, shape), score, quantile, logDensity);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 3, 40, 1e4})
  void polyaGammaDrawsHaveTheLaplaceTransformThatDefinesThem(double tilt) {
    RandomGenerator random = new SplittableRandom(1);
    double rate = 4 + 2 * tilt;
    SummaryStatistics terms = new SummaryStatistics();
    for (int i = 0; i < 100_000; i++) {
      terms.addValue(Math.exp(-rate * PolyaGamma.ofTilt(tilt).sample(random)));
    }
    // cosh(a) / cosh(b), from Polson, Scott and Windle (2013).
    double a = tilt / 2;
    double b = Math.sqrt(a * a + rate / 2);
    double expected = Math.exp(a - b) * (1 + Math.exp(-2 * a)) / (1 + Math.exp(-2 * b));
    assertThat(terms.getMean())
        .isCloseTo(expected, within(5 * Math.sqrt(terms.getVariance() / terms.getN())));
  }

  @Test
  void anInfiniteMeanGivesTheLevyDistribution() {
    Draws.assertFollow(
        InverseGaussian.ofMeanAndShape(Double.POSITIVE_INFINITY, 3),
        LevyDistribution.of(0, 3)::cumulativeProbability);
  }

  @Test
  void drawsAreSmoothInEveryParameterAndThroughATiltOfZero() {
    Draws.assertSmooth(PolyaGamma::ofTilt, -3, 12);
    Draws.assertSmooth(
        log -> random -> Math.log(PolyaGamma.ofTilt(Math.exp(log)).sample(random)), 2, 12);
    Draws.assertSmooth(log -> InverseGaussian.ofMeanAndShape(Math.exp(log), 1), -11, 11);
    Draws.assertSmooth(log -> InverseGaussian.ofMeanAndShape(1, Math.exp(log)), -8, 11);
  }

  @Test
  void theTablesAgreeWithTheSolvedQuantileEverywhere() {
    RandomGenerator random = new SplittableRandom(2);
    for (int i = 0; i < 3000; i++) {
      double score = random.nextDouble(-4.2, 4.2);
      double drift = Math.exp(random.nextDouble(-9, 10));
      assertThat(
              PolyaGamma.QUANTILES.quantile(score, drift)
                  / PassageTime.TWO_SIDED.quantile(score, drift))
          .isCloseTo(1, within(1e-13));
      assertThat(
              InverseGaussian.QUANTILES.quantile(score, drift)
                  / PassageTime.ONE_SIDED.quantile(score, drift))
          .isCloseTo(1, within(1e-13));
    }
  }

  @ParameterizedTest
  @EnumSource(PassageTime.class)
  void quantilesRiseWithTheScoreAtAnyDrift(PassageTime law) {
    for (double exponent = -40; exponent < 18; exponent += 0.125) {
      double drift = Math.pow(10, exponent);
      double previous = 0;
      for (double score = -20; score <= 20; score += 0.5) {
        double quantile = law.quantile(score, drift);
        assertThat(quantile)
            .as("score %s, drift %s", score, drift)
            .isFinite()
            .isGreaterThan(previous);
        previous = quantile;
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e-20, 1e20, 1e200})
  void extremeParametersGiveDrawsOnTheSupport(double size) {
    RandomGenerator random = new SplittableRandom(3);
    for (Distribution<Double> law :
        List.of(
            PolyaGamma.ofTilt(size),
            InverseGaussian.ofMeanAndShape(size, 1),
            InverseGaussian.ofMeanAndShape(1, size))) {
      for (int i = 0; i < 100; i++) {
        assertThat(law.logDensity(law.sample(random))).isFinite();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NEGATIVE_INFINITY, -1, 0, Double.POSITIVE_INFINITY})
  void thereIsNoDensityOffTheSupport(double value) {
    assertThat(PolyaGamma.ofTilt(1).logDensity(value)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(InverseGaussian.ofMeanAndShape(1, 1).logDensity(value))
        .isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void badParametersAreRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PolyaGamma.ofTilt(Double.NaN))
        .withMessageContaining("tilt");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> InverseGaussian.ofMeanAndShape(0, 1))
        .withMessageContaining("mean");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> InverseGaussian.ofMeanAndShape(1, Double.NaN))
        .withMessageContaining("shape");
  }

  private static void assertMatches(
      Distribution<Double> law, double score, double quantile, double logDensity) {
    RandomGenerator fixed =
        new RandomGenerator() {
          @Override
          public long nextLong() {
            throw new AssertionError("a draw takes one normal and nothing else");
          }

          @Override
          public double nextGaussian() {
            return score;
          }
        };
    assertThat(law.sample(fixed)).isCloseTo(quantile, within(1e-13 * quantile));
    // Rounding the quantile alone moves the density of the narrowest law by 10⁻¹¹.
    assertThat(law.logDensity(quantile)).isCloseTo(logDensity, within(1e-10));
  }
}
