package org.spectralgap.internal.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.spectralgap.distribution.Beta;
import org.spectralgap.distribution.Dirichlet;
import org.spectralgap.distribution.Gamma;
import org.spectralgap.distribution.Independent;
import org.spectralgap.distribution.Normal;
import org.spectralgap.internal.numeric.Vectors;
import org.spectralgap.internal.sums.Moments;
import org.spectralgap.spi.Distribution;

class FittedTTest {
  @Test
  void theDensityIsThatOfTheDrawsOnEveryKindOfRange() {
    // Under any density q, the mean of p / q is 1 for a normalised p: here the law that was fitted.
    List<Distribution<Double>> parts =
        List.of(
            Normal.ofMeanAndStandardDeviation(1e6, 1e-3),
            Gamma.ofShapeAndRate(0.7, 1e20),
            Beta.ofShapes(5, 0.8));
    Distribution<double[]> target = Independent.of(parts);
    RandomGenerator random = new SplittableRandom(1);
    FittedT t =
        FittedT.of(
                Stream.generate(() -> target.sample(random)).limit(2000).toArray(double[][]::new),
                false,
                5)
            .orElseThrow();
    Moments weights = new Moments();
    for (int i = 0; i < 50_000; i++) {
      double[] x = t.sample(random);
      weights.add(x == null ? 0 : Math.exp(target.logDensity(x) - t.logDensity(x)));
    }
    assertThat(weights.mean()).isCloseTo(1, within(4 * weights.standardError()));
    assertThat(weights.standardError()).isLessThan(0.005);
  }

  @Test
  void countsAndSimplexesAreNotFitted() {
    RandomGenerator random = new SplittableRandom(2);
    Dirichlet simplex = Dirichlet.ofConcentrations(1, 2, 3);
    assertThat(
            FittedT.of(
                Stream.generate(() -> simplex.sample(random)).limit(500).toArray(double[][]::new),
                false,
                5))
        .isEmpty();
    assertThat(
            FittedT.of(
                Stream.generate(() -> new double[] {random.nextInt(1_000_000)})
                    .limit(500)
                    .toArray(double[][]::new),
                false,
                5))
        .isEmpty();
  }

  @Test
  void whiteningKeepsARidgeThatIsAMillionTimesNarrowerThanItIsLong() {
    RandomGenerator random = new SplittableRandom(3);
    double[][] points =
        random
            .doubles(1000)
            .mapToObj(u -> new double[] {1e50 * u, 1e-50 * (u + 1e-6 * random.nextDouble())})
            .toArray(double[][]::new);
    Whitening whitening = new Whitening(points);
    double[][] white = Vectors.map(points, whitening::whiten);
    assertThat(
            MatrixUtils.createRealMatrix(Vectors.meanOuterProduct(white, white))
                .subtract(MatrixUtils.createRealIdentityMatrix(2))
                .getNorm())
        .isLessThan(1e-6);
  }
}
