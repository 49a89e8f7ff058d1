package org.spectralgap.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectralgap.internal.numeric.Vectors;
import org.spectralgap.spi.Distribution;
import org.spectralgap.testing.Draws;

/** Matrix normal, Wishart and inverse Wishart. The log densities are from scipy.stats. */
class RandomMatrixTest {
  private static final double[][] SCALE = {{2, 0.5, -0.3}, {0.5, 1, 0.2}, {-0.3, 0.2, 0.7}};
  private static final double[][] MEAN = {{1, 2}, {0, -1}, {3, 0.5}};
  private static final double[][] AMONG_COLUMNS = {{1.5, -0.6}, {-0.6, 0.9}};
  private static final double[] DIRECTION = {1, -2, 1.5};

  @ParameterizedTest
  @CsvSource({
    "2.5, 1, -16.11830705557339, -18.895877944015645",
    "2.5, 1e-4, 12.096671846699657, -5080.864094850242",
    "7, 1, -12.803498241781702, -33.139717722711346",
    "7, 1e4, -74888.48761983424, -184.59515695676507",
    "400, 1e-4, -7681.818194312175, -3342.462026430572"
  })
  void wishartDensitiesMatchScipy(double degrees, double size, double plain, double inverse) {
    double[][] value =
        matrix(new double[][] {{5, 1, 0.5}, {1, 3, -1}, {0.5, -1, 4}})
            .scalarMultiply(size)
            .getData();
    assertThat(Wishart.ofDegreesAndScale(degrees, SCALE).logDensity(value))
        .isCloseTo(plain, within(1e-9));
    assertThat(InverseWishart.ofDegreesAndScale(degrees, SCALE).logDensity(value))
        .isCloseTo(inverse, within(1e-9));
  }

  @Test
  void matrixNormalDensitiesMatchScipy() {
    double[][] value = {{0.3, 1}, {2, -2}, {1, 1}};
    MatrixNormal law = MatrixNormal.ofMeanAndCovariances(MEAN, SCALE, AMONG_COLUMNS);
    assertThat(law.logDensity(value)).isCloseTo(-12.943170076115482, within(1e-12));
    assertThat(law.logDensity(matrix(value).scalarMultiply(100).getData()))
        .isCloseTo(-92078.33311982482, within(1e-9));
    assertThat(
            MatrixNormal.ofMeanRowPrecisionAndColumnCovariance(MEAN, SCALE, AMONG_COLUMNS)
                .logDensity(value))
        .isCloseTo(-9.41493187363496, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.5, 3, 20})
  void quadraticFormsOfWishartDrawsAreChiSquared(double degrees) {
    double unit = form(DIRECTION, SCALE, DIRECTION);
    Wishart plain = Wishart.ofDegreesAndScale(degrees, SCALE);
    Draws.assertFollow(
        random -> form(DIRECTION, plain.sample(random), DIRECTION) / unit,
        ChiSquaredDistribution.of(degrees)::cumulativeProbability);
    InverseWishart inverse = InverseWishart.ofDegreesAndScale(degrees, SCALE);
    Draws.assertFollow(
        random -> unit / form(DIRECTION, inverse.sample(random), DIRECTION),
        ChiSquaredDistribution.of(degrees - 2)::cumulativeProbability);
  }

  @Test
  void bilinearFormsOfMatrixNormalDrawsAreNormal() {
    double[] right = {2, 1};
    double variance = form(DIRECTION, SCALE, DIRECTION) * form(right, AMONG_COLUMNS, right);
    double[][] precision = MatrixUtils.inverse(matrix(SCALE)).getData();
    for (MatrixNormal law :
        List.of(
            MatrixNormal.ofMeanAndCovariances(MEAN, SCALE, AMONG_COLUMNS),
            MatrixNormal.ofMeanRowPrecisionAndColumnCovariance(MEAN, precision, AMONG_COLUMNS))) {
      Draws.assertFollow(
          random -> form(DIRECTION, law.sample(random), right),
          NormalDistribution.of(form(DIRECTION, MEAN, right), Math.sqrt(variance))
              ::cumulativeProbability);
    }
  }

  @Test
  void wishartDrawsAreSmoothInTheDegreesAndTheScale() {
    Draws.assertSmooth(
        t ->
            random ->
                Wishart.ofDegreesAndScale(t, new double[][] {{t, 1}, {1, 2}}).sample(random)[0][1],
        2,
        5);
    Draws.assertSmooth(
        t ->
            random ->
                InverseWishart.ofDegreesAndScale(t, new double[][] {{t, 1}, {1, 2}})
                    .sample(random)[0][1],
        3,
        6);
  }

  @Test
  void nearlySingularDrawsStayOnTheSupportAndOtherMatricesAreOffIt() {
    RandomGenerator random = new SplittableRandom(1);
    for (Distribution<double[][]> law :
        List.of(
            Wishart.ofDegreesAndScale(2.2, SCALE), InverseWishart.ofDegreesAndScale(2.2, SCALE))) {
      for (int i = 0; i < 5000; i++) {
        assertThat(law.logDensity(law.sample(random))).isFinite();
      }
      assertThat(law.logDensity(new double[][] {{1, 2, 0}, {2, 1, 0}, {0, 0, 1}}))
          .isEqualTo(Double.NEGATIVE_INFINITY);
      assertThat(law.logDensity(new double[][] {{1, 0.5, 0}, {0, 1, 0}, {0, 0, 1}}))
          .isEqualTo(Double.NEGATIVE_INFINITY);
    }
  }

  @Test
  void badParametersAreRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Wishart.ofDegreesAndScale(2, SCALE))
        .withMessageContaining("degreesOfFreedom must exceed 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> InverseWishart.ofDegreesAndScale(5, new double[][] {{1, 2}, {2, 1}}))
        .withMessageContaining("scale must be positive definite");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MatrixNormal.ofMeanAndCovariances(MEAN, AMONG_COLUMNS, SCALE))
        .withMessageContaining("mean must have length 2");
  }

  private static RealMatrix matrix(double[][] entries) {
    return MatrixUtils.createRealMatrix(entries);
  }

  private static double form(double[] left, double[][] entries, double[] right) {
    return Vectors.dot(left, matrix(entries).operate(right));
  }
}
