package org.spectralgap.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectralgap.testing.Draws;

/** Normal and t, in one dimension and several. Laws are checked against Commons Statistics. */
class EllipticalTest {
  private static final double[] MEAN = {1, -2, 0.5};
  private static final double[][] COVARIANCE = {{4, 1.2, -0.6}, {1.2, 1, 0.1}, {-0.6, 0.1, 2}};
  private static final RealMatrix PRECISION =
      MatrixUtils.inverse(MatrixUtils.createRealMatrix(COVARIANCE));

  static List<MultivariateNormal> normals() {
    double[] linearTerm = PRECISION.operate(MEAN);
    return List.of(
        MultivariateNormal.ofMeanAndCovariance(MEAN, COVARIANCE),
        MultivariateNormal.ofMeanAndPrecision(MEAN, PRECISION.getData()),
        MultivariateNormal.ofLinearTermAndPrecision(linearTerm, PRECISION.getData()),
        MultivariateNormal.ofMeanAndCovariance(new double[3], COVARIANCE)
            .withLinearTerm(linearTerm),
        MultivariateNormal.ofMeanAndPrecision(new double[3], PRECISION.getData()).withMean(MEAN));
  }

  static List<MultivariateT> ts() {
    return List.of(
        MultivariateT.ofDegreesLocationAndScale(5, MEAN, COVARIANCE),
        MultivariateT.ofDegreesLocationAndInverseScale(5, MEAN, PRECISION.getData()));
  }

  @Test
  void everyFormOfTheNormalHasSciPysDensityAtFortyStandardDeviations() {
    for (Normal normal :
        List.of(
            Normal.ofMeanAndStandardDeviation(1, 2),
            Normal.ofMeanAndVariance(1, 4),
            Normal.ofMeanAndPrecision(1, 0.25))) {
      assertThat(normal.logDensity(81.0)).isCloseTo(-801.6120857137646, within(1e-12));
      Draws.assertFollow(normal, NormalDistribution.of(1, 2)::cumulativeProbability);
    }
  }

  @ParameterizedTest
  @MethodSource("normals")
  void everyFormOfTheMultivariateNormalIsTheSameLaw(MultivariateNormal normal) {
    assertThat(normal.mean()).containsExactly(MEAN, within(1e-14));
    assertThat(normal.logDensity(new double[] {0, 1, 2}))
        .isCloseTo(-12.152499205673738, within(1e-12));
    assertThat(normal.logDensity(new double[] {81, 1, 2}))
        .isCloseTo(-1292.0268436112685, within(1e-10));
    assertThat(normal.logDensity(new double[] {Double.POSITIVE_INFINITY, 1, 2}))
        .isEqualTo(Double.NEGATIVE_INFINITY);
    // The contrast (1, -2, 1) has mean 5.5 and variance 4 + 4 + 2 - 4.8 - 1.2 - 0.4.
    Draws.assertFollow(
        random -> {
          double[] x = normal.sample(random);
          return x[0] - 2 * x[1] + x[2];
        },
        NormalDistribution.of(5.5, Math.sqrt(3.6))::cumulativeProbability);
  }

  @ParameterizedTest
  @MethodSource("ts")
  void theMultivariateTHasSciPysDensityAndAnFDistributedRadius(MultivariateT t) {
    assertThat(t.logDensity(new double[] {0, 1, 2})).isCloseTo(-9.359895343024881, within(1e-12));
    Draws.assertFollow(
        random -> {
          var offset =
              MatrixUtils.createRealVector(t.sample(random))
                  .subtract(MatrixUtils.createRealVector(MEAN));
          return offset.dotProduct(PRECISION.operate(offset)) / 3;
        },
        FDistribution.of(3, 5)::cumulativeProbability);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 4, 1000})
  void studentTDrawsFollowTheirLaw(double degrees) {
    TDistribution law = TDistribution.of(degrees);
    Draws.assertFollow(
        StudentT.ofDegreesLocationAndScale(degrees, 1, 2),
        x -> law.cumulativeProbability((x - 1) / 2));
  }

  @Test
  void studentTDensitiesMatchSciPy() {
    assertThat(StudentT.ofDegreesLocationAndScale(4, 1, 2).logDensity(81.0))
        .isCloseTo(-16.658880001838092, within(1e-12));
    assertThat(StudentT.ofDegreesLocationAndScale(1e12, 0, 1).logDensity(1.0))
        .isCloseTo(-1.4189385332051727, within(1e-12));
  }

  @Test
  void drawsAreSmoothInTheDegreesOfFreedomAndTheMatrix() {
    Draws.assertSmooth(log -> StudentT.ofDegreesLocationAndScale(Math.exp(log), 0, 1), -1, 9);
    Draws.assertSmooth(
        x -> {
          double[][] matrix = {{Math.exp(x), Math.sin(x)}, {Math.sin(x), 2 * Math.exp(-x)}};
          return random ->
              MultivariateNormal.ofLinearTermAndPrecision(new double[] {1, x}, matrix)
                  .sample(random)[0];
        },
        -3,
        3);
  }

  @Test
  void veryUnequalScalesAreAccepted() {
    double[][] covariance = {{1e-40, 0.6}, {0.6, 1e40}};
    assertThat(
            MultivariateNormal.ofMeanAndCovariance(new double[2], covariance)
                .logDensity(new double[2]))
        .isCloseTo(-Math.log(2 * Math.PI * 0.8), within(1e-13));
  }

  @Test
  void noArrayIsSharedWithTheCaller() {
    double[] mean = {1};
    double[][] covariance = {{4}};
    MultivariateNormal normal = MultivariateNormal.ofMeanAndCovariance(mean, covariance);
    double[] first = normal.sample(new SplittableRandom(1));
    mean[0] = 9;
    covariance[0][0] = 9;
    normal.mean()[0] = 9;
    normal.logDensity(first);
    assertThat(normal.sample(new SplittableRandom(1))).isEqualTo(first).isNotSameAs(first);
  }
}
