package org.spectralgap.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectralgap.spi.Distribution;
import org.spectralgap.testing.Draws;

/** Gamma, inverse gamma, beta and Dirichlet. Laws are checked against Commons Statistics. */
class GammaFamilyTest {
  @ParameterizedTest
  @CsvFileSource(resources = "gamma.csv")
  void quantilesMatchMpmathToTwelveDigits(double shape, double score, double quantile) {
    assertThat(shape * Math.exp(GammaQuantile.logRatio(shape, score)))
        .isCloseTo(quantile, within(1e-12 * quantile));
  }

  @Test
  void everyPatchOfTheQuantileTableMeetsItsNeighbours() {
    for (int row = 1; row <= 32; row++) {
      double shape = Math.pow(32.0 / row, 2);
      for (int column = -40; column <= 40; column++) {
        double score = column / 4.0;
        assertThat(GammaQuantile.logRatio(shape * (1 + 1e-15), score - 2e-15))
            .as("shape %s, score %s", shape, score)
            .isCloseTo(GammaQuantile.logRatio(shape * (1 - 1e-15), score), within(1e-12));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.03, 0.5, 1, 2.5, 40, 1e4, 1e9})
  void gammaAndInverseGammaDrawsFollowTheirLaws(double shape) {
    GammaDistribution law = GammaDistribution.of(shape, 0.25);
    Draws.assertFollow(Gamma.ofShapeAndRate(shape, 4), law::cumulativeProbability);
    Draws.assertFollow(InverseGamma.ofShapeAndScale(shape, 4), x -> law.survivalProbability(1 / x));
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0.5", "0.05, 3", "2, 40", "3000, 1000"})
  void betaDrawsAndDirichletMarginsFollowTheBetaLaw(double alpha, double beta) {
    BetaDistribution law = BetaDistribution.of(alpha, beta);
    Dirichlet dirichlet = Dirichlet.ofConcentrations(beta / 4, alpha, 3 * beta / 4);
    Draws.assertFollow(Beta.ofShapes(alpha, beta), law::cumulativeProbability);
    Draws.assertFollow(random -> dirichlet.sample(random)[1], law::cumulativeProbability);
  }

  @ParameterizedTest
  @CsvSource({
    "2.5, 3, 0.7, -0.17316456471074346, 1e-13",
    "0.01, 1, 1e-200, 451.312368534779, 1e-12",
    "1e8, 2, 5.0001e7, -9.45615145859158, 1e-10",
    "100, 1, 500, -243.88800362577842, 1e-11",
    "99.9, 1, 500, -244.04949851802277, 1e-11"
  })
  void gammaDensitiesMatchMpmath(
      double shape, double rate, double value, double expected, double tolerance) {
    assertThat(Gamma.ofShapeAndRate(shape, rate).logDensity(value))
        .isCloseTo(expected, within(tolerance));
    assertThat(Gamma.ofShapeAndScale(shape, 1 / rate).logDensity(value))
        .isCloseTo(expected, within(tolerance));
  }

  @Test
  void theOtherDensitiesMatchSciPy() {
    assertThat(InverseGamma.ofShapeAndScale(3, 2).logDensity(0.3))
        .isCloseTo(-0.46448108824303247, within(1e-13));
    assertThat(Beta.ofShapes(0.5, 40).logDensity(0.2)).isCloseTo(-6.628929679539906, within(1e-12));
    assertThat(Dirichlet.ofConcentrations(0.5, 2, 7).logDensity(new double[] {0.2, 0.3, 0.5}))
        .isCloseTo(-0.020419665606090653, within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 0, Double.POSITIVE_INFINITY})
  void densitiesVanishOffTheSupport(double value) {
    assertThat(
            new double[] {
              Gamma.ofShapeAndRate(0.5, 1).logDensity(value),
              InverseGamma.ofShapeAndScale(0.5, 1).logDensity(value),
              Beta.ofShapes(0.5, 0.5).logDensity(value),
              Beta.ofShapes(0.5, 0.5).logDensity(1 - value),
              Dirichlet.ofConcentrations(0.5, 1).logDensity(new double[] {value, 1 - value}),
              Dirichlet.ofConcentrations(0.5, 1).logDensity(new double[] {0.3, 0.3})
            })
        .containsOnly(Double.NEGATIVE_INFINITY);
  }

  @Test
  void drawsAreSmoothInTheirShapes() {
    Draws.assertSmooth(
        log -> random -> Math.log(Gamma.ofShapeAndRate(Math.exp(log), 2).sample(random)), -4, 16);
    Draws.assertSmooth(log -> InverseGamma.ofShapeAndScale(Math.exp(log), Math.exp(log)), -1, 9);
    Draws.assertSmooth(log -> Beta.ofShapes(Math.exp(log), 2), -4, 6);
    Draws.assertSmooth(
        log -> random -> Dirichlet.ofConcentrations(1, Math.exp(log), 3).sample(random)[0], -4, 6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-10, 1e-300})
  void drawsThatWouldUnderflowStayOnTheSupport(double shape) {
    assertOnSupport(Gamma.ofShapeAndRate(shape, 1e-3));
    assertOnSupport(InverseGamma.ofShapeAndScale(shape, 1e-3));
    assertOnSupport(Beta.ofShapes(shape, shape));
    assertOnSupport(StudentT.ofDegreesLocationAndScale(shape, 0, 1));
    Dirichlet dirichlet = Dirichlet.ofConcentrations(shape, shape, shape);
    assertOnSupport(dirichlet);
    assertThat(Arrays.stream(dirichlet.sample(new SplittableRandom(1))).sum())
        .isCloseTo(1, within(1e-15));
  }

  private static <T> void assertOnSupport(Distribution<T> distribution) {
    RandomGenerator random = new SplittableRandom(1);
    for (int i = 0; i < 1000; i++) {
      assertThat(distribution.logDensity(distribution.sample(random))).isFinite();
    }
  }
}
