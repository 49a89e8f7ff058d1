package org.spectralgap.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectralgap.spi.Distribution;
import org.spectralgap.testing.Draws;

class TruncatedNormalTest {
  private static Normal unit(double mean) {
    return Normal.ofMeanAndVariance(mean, 1);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "truncated-normal.csv")
  void drawsAndDensitiesMatchMpmathToTwelveDigits(
      double mean, double exponential, double value, double logDensity) {
    RandomGenerator random = new FixedExponential(exponential);
    TruncatedNormal positive = TruncatedNormal.atLeast(unit(mean), 0);
    TruncatedNormal negative = TruncatedNormal.atMost(unit(-mean), 0);

    assertThat(positive.sample(random)).isCloseTo(value, within(1e-12 * value));
    assertThat(negative.sample(random)).isCloseTo(-value, within(1e-12 * value));
    assertThat(positive.logDensity(value)).isCloseTo(logDensity, within(1e-12));
    assertThat(negative.logDensity(-value)).isCloseTo(logDensity, within(1e-12));
  }

  @Test
  void theVectorFormEqualsTheProductOfItsEntries() {
    RandomGenerator random = new SplittableRandom(1);
    double[] means = random.doubles(20_000, -3, 3).map(x -> 2 * x * x * x).toArray();
    boolean[] signs = new boolean[means.length];
    for (int i = 0; i < signs.length; i++) {
      signs[i] = random.nextBoolean();
    }
    Distribution<double[]> vector = TruncatedNormal.ofMeansAndSigns(means, signs);
    Distribution<double[]> product =
        Independent.of(
            means.length,
            i ->
                signs[i]
                    ? TruncatedNormal.atLeast(unit(means[i]), 0)
                    : TruncatedNormal.atMost(unit(means[i]), 0));

    double[] z = vector.sample(new SplittableRandom(2));
    assertThat(z).isEqualTo(product.sample(new SplittableRandom(2)));
    assertThat(vector.logDensity(z)).isCloseTo(product.logDensity(z), within(1e-8));
    z[7] = -z[7];
    assertThat(vector.logDensity(z)).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void theVectorFormCopiesItsArguments() {
    double[] means = {1};
    boolean[] signs = {true};
    Distribution<double[]> vector = TruncatedNormal.ofMeansAndSigns(means, signs);
    double[] before = vector.sample(new SplittableRandom(1));
    means[0] = 5;
    signs[0] = false;
    assertThat(vector.sample(new SplittableRandom(1))).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 2, -1, 4",
    "1, 2, -4, 2",
    "0, 1, 30, 30.05",
    "0, 1, -31, -30",
    "0, 1, 3, 3.001",
    "0, 1, -1e-5, 2e-5",
    "5, 3, 2, Infinity",
    "5, 3, -Infinity, -40",
    "2, 1e-9, -1e10, Infinity",
    "1, 2, -Infinity, Infinity",
    "0, 1, -50, 60"
  })
  void drawsFollowTheLawInCommonsStatistics(double mean, double sd, double lower, double upper) {
    Draws.assertFollow(
        TruncatedNormal.between(Normal.ofMeanAndStandardDeviation(mean, sd), lower, upper),
        TruncatedNormalDistribution.of(mean, sd, lower, upper)::cumulativeProbability);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 2, -1, 4, 0.5, -1.387846569642245",
    "0, 1, 40, 40.5, 40.1, -0.3154965176544087",
    "0, 1, -41, -40, -40.2, -4.330496519450999",
    "0, 1, 3, 3.000000001, 3.0000000005, 20.723265754206043",
    "0, 1, -Infinity, -40, -40.01, 3.289453480549195"
  })
  void densitiesOnAnIntervalMatchMpmath(
      double mean, double sd, double lower, double upper, double value, double expected) {
    TruncatedNormal normal =
        TruncatedNormal.between(Normal.ofMeanAndStandardDeviation(mean, sd), lower, upper);
    assertThat(normal.logDensity(value)).isCloseTo(expected, within(1e-12));
    assertThat(normal.logDensity(Math.nextDown(lower))).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(normal.logDensity(Math.nextUp(upper))).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void aDrawIsSmoothInTheMeanThroughEveryBranch() {
    Draws.assertSmooth(mean -> TruncatedNormal.atLeast(unit(mean), 0), -45, 12);
    Draws.assertSmooth(mean -> TruncatedNormal.atMost(unit(mean), 0), -12, 45);
    Draws.assertSmooth(mean -> TruncatedNormal.between(unit(mean), -1, 2), -20, 20);
    Draws.assertSmooth(mean -> TruncatedNormal.between(unit(mean), 0, 0.01), -8, 8);
  }

  @Test
  void aDrawIsSmoothInTheSpreadAndTheBounds() {
    Draws.assertSmooth(
        log -> TruncatedNormal.between(Normal.ofMeanAndVariance(1, Math.exp(log)), 2, 3), -12, 15);
    Draws.assertSmooth(log -> TruncatedNormal.between(unit(0), -1, Math.exp(log) - 1), -10, 6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-300, 1e-18, 1, 45})
  void extremeDrawsAreFiniteAndOnTheSupport(double exponential) {
    double[] points = {-1e100, -1e12, -40, -38, -9, -1e-30, 0, 1e-8, 15, 40, 1e9, 1e100};
    for (double lower : points) {
      for (double upper : points) {
        TruncatedNormal normal =
            TruncatedNormal.between(
                unit(0), lower, upper > lower ? upper : Double.POSITIVE_INFINITY);
        double draw = normal.sample(new FixedExponential(exponential));
        assertThat(normal.logDensity(draw)).as("at %s in (%s, %s)", draw, lower, upper).isFinite();
      }
    }
  }
}
