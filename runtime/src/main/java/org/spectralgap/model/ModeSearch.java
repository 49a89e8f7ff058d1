package org.spectralgap.model;

import org.spectralgap.internal.numeric.Vectors;

/**
 * Newton's method on a concave log posterior. The mode only places starting points and proposals,
 * so a near miss does no harm.
 */
abstract class ModeSearch {
  /** Starting points' spread, in posterior standard deviations: dispersed, yet soon forgotten. */
  static final double DISPERSION = 2;

  /** Separated data gain little at each step towards the mode, so allow many. */
  private static final int MAX_STEPS = 1000;

  private final int dimension;

  /** The squared length of a step, in posterior standard deviations, that counts as arrival. */
  private final double arrived;

  ModeSearch(int dimension, double arrived) {
    this.dimension = dimension;
    this.arrived = arrived;
  }

  /** The gradient of the log posterior, as a new array. */
  abstract double[] gradient(double[] beta);

  /** The full Newton step from β. It leaves the gradient unchanged. */
  abstract double[] step(double[] beta, double[] gradient);

  /** A share of the step that gains, or 0 if any gain is lost in rounding. */
  abstract double fraction(double[] beta, double[] step);

  /** The mode, searched for from 0. */
  final double[] find() {
    double[] beta = new double[dimension];
    for (int count = 0; count < MAX_STEPS; count++) {
      double[] gradient = gradient(beta);
      double[] step = step(beta, gradient);
      double fraction = Vectors.dot(step, gradient) < arrived ? 0 : fraction(beta, step);
      if (fraction == 0) {
        break;
      }
      beta = Vectors.plus(beta, fraction, step);
    }
    return beta;
  }
}
