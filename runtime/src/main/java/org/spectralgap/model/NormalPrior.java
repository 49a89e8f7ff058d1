package org.spectralgap.model;

import java.util.Arrays;
import org.spectralgap.distribution.MultivariateNormal;

/** The prior N(m, Q⁻¹) on a regression's coefficients, copied and checked. */
final class NormalPrior {
  private final double[] mean;
  private final double[][] precision;

  private NormalPrior(double[] mean, double[][] precision) {
    this.mean = mean.clone();
    this.precision = Arrays.stream(precision).map(double[]::clone).toArray(double[][]::new);
    try {
      MultivariateNormal.ofMeanAndPrecision(this.mean, this.precision);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("the prior's " + e.getMessage(), e);
    }
  }

  /** The prior with mean 0. */
  static NormalPrior centred(int dimension, double[][] precision) {
    if (precision.length != dimension) {
      throw new IllegalArgumentException(
          "the prior's precision must have a row for each of the "
              + dimension
              + " columns of x, intercept included, but has "
              + precision.length);
    }
    return new NormalPrior(new double[dimension], precision);
  }

  NormalPrior withMean(double[] mean) {
    return new NormalPrior(mean, precision);
  }

  /** Q itself, which the caller must not change. */
  double[][] precision() {
    return precision;
  }

  /** The paper's w = Qm. */
  double[] linearTerm() {
    return precisionTimes(mean);
  }

  double[] precisionTimes(double[] beta) {
    double[] product = new double[precision.length];
    for (int j = 0; j < product.length; j++) {
      product[j] = DesignMatrix.dot(precision[j], beta);
    }
    return product;
  }
}
