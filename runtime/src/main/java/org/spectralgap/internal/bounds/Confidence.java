package org.spectralgap.internal.bounds;

import org.apache.commons.statistics.distribution.TDistribution;

/** The arithmetic that all confidence bounds share. */
final class Confidence {
  /** Covers rounding and finite differences, which matter where the noise is exactly 0. */
  static final double NUMERICAL_MARGIN = 1e-6;

  private Confidence() {}

  /** The value that Student's t exceeds with probability {@code alpha}. */
  static double quantile(double alpha, double freedom) {
    return TDistribution.of(Math.max(1, freedom)).inverseSurvivalProbability(alpha);
  }

  /**
   * Fieller's lower bound on the ratio of two positive means: the least r for which x − r y is not
   * significantly positive.
   *
   * @param xx the squared standard error of x, with {@code xy} and {@code yy} to match
   */
  static Bound ratio(double x, double y, double xx, double xy, double yy, double z) {
    // Relative errors, so that tiny means do not underflow.
    double a = 1 - z * z * yy / y / y;
    double b = 1 - z * z * xy / x / y;
    double c = 1 - z * z * xx / x / x;
    if (x > 0 && y > 0 && a > 0 && c > 0) {
      double share = c / (b + Math.sqrt(Math.max(0, b * b - a * c)));
      return new Bound(x / y * share * (1 - NUMERICAL_MARGIN), x / y);
    }
    return Bound.ZERO;
  }
}
