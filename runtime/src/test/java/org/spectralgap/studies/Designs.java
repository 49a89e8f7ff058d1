package org.spectralgap.studies;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.statistics.distribution.LaplaceDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.spectralgap.model.Probit;

/** The paper's simulated data sets. The seed of each is its size, so a study can run alone. */
final class Designs {
  /** The paper's prior is XᵀX over this, just inside its condition for a trace-class chain. */
  static final double PRIOR_WEIGHT = 3.499999;

  private Designs() {}

  /** Copies of a matrix, one on top of another. */
  static double[][] stacked(double[][] x, int copies) {
    return IntStream.range(0, copies * x.length)
        .mapToObj(i -> x[i % x.length])
        .toArray(double[][]::new);
  }

  /** R's poly(1:n, p): orthonormal polynomials of degrees 1 to p, with no intercept. */
  static double[][] polynomials(int n, int p) {
    RealVector points =
        new ArrayRealVector(IntStream.range(0, n).mapToDouble(i -> i - (n - 1) / 2.0).toArray());
    RealMatrix basis = MatrixUtils.createRealMatrix(n, p + 1);
    RealVector next = new ArrayRealVector(n, 1);
    for (int degree = 0; degree <= p; degree++) {
      next = next.subtract(basis.operate(basis.preMultiply(next))).unitVector();
      basis.setColumnVector(degree, next);
      next = next.ebeMultiply(points);
    }
    return basis.getSubMatrix(0, n - 1, 1, p).getData();
  }

  /** p values evenly spaced from −p to p, or 0 alone. */
  static double[] coefficients(int p) {
    return IntStream.range(0, p)
        .mapToDouble(j -> p == 1 ? 0 : p * (2.0 * j / (p - 1) - 1))
        .toArray();
  }

  /** The sampler for responses that are drawn from the probit model. */
  static Probit probit(double[][] x) {
    RandomGenerator random = generator(x);
    double[] means = means(x);
    boolean[] y = new boolean[x.length];
    for (int i = 0; i < y.length; i++) {
      y[i] = random.nextDouble() < NormalDistribution.of(0, 1).cumulativeProbability(means[i]);
    }
    RealMatrix design = MatrixUtils.createRealMatrix(x);
    return Probit.of(
        x, y, design.transpose().multiply(design).scalarMultiply(1 / PRIOR_WEIGHT).getData());
  }

  /** Responses whose errors have density exp(−|ε|/2) / 4. */
  static double[] laplaceResponses(double[][] x) {
    RandomGenerator random = generator(x);
    return Arrays.stream(means(x))
        .map(
            mean ->
                LaplaceDistribution.of(mean, 2).inverseCumulativeProbability(random.nextDouble()))
        .toArray();
  }

  private static double[] means(double[][] x) {
    return MatrixUtils.createRealMatrix(x).operate(coefficients(x[0].length));
  }

  private static RandomGenerator generator(double[][] x) {
    return new SplittableRandom(100L * x.length + x[0].length);
  }
}
