package org.spectralgap.model;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.spectralgap.distribution.MultivariateNormal;

/** Finds the peak of a probit likelihood times a normal prior, by Newton's method. */
final class ProbitMode {
  /** Separated data gain about one unit of log likelihood a step, so allow for a vague prior. */
  private static final int MAX_STEPS = 200;

  /** The squared length of a step, in posterior standard deviations, that counts as arrival. */
  private static final double ARRIVED = 1e-12;

  /** A step halved this far without a gain is lost in rounding. */
  private static final double LEAST_FRACTION = 1e-9;

  private final DesignMatrix x;
  private final boolean[] y;
  private final NormalPrior prior;

  ProbitMode(DesignMatrix x, boolean[] y, NormalPrior prior) {
    this.x = x;
    this.y = y;
    this.prior = prior;
  }

  /** The mode. It only places starting points and proposals, so a near miss does no harm. */
  double[] find() {
    double[] beta = new double[x.columnCount()];
    for (int count = 0; count < MAX_STEPS; count++) {
      double[] gradient = gradient(beta);
      double[] step = MultivariateNormal.ofLinearTermAndPrecision(gradient, curvature(beta)).mean();
      if (DesignMatrix.dot(step, gradient) < ARRIVED) {
        break;
      }
      double height = logPosterior(beta);
      double fraction = 1;
      while (!(logPosterior(moved(beta, step, fraction)) > height)) {
        fraction /= 2;
        if (fraction < LEAST_FRACTION) {
          return beta;
        }
      }
      beta = moved(beta, step, fraction);
    }
    return beta;
  }

  /** Minus the Hessian of the log posterior. */
  double[][] curvature(double[] beta) {
    double[] weights = margins(beta);
    for (int i = 0; i < weights.length; i++) {
      double slope = slope(weights[i]);
      // The weight is in (0, 1), but the sum cancels for a point that is far on the wrong side.
      weights[i] = Math.min(Math.max(slope * (slope + weights[i]), 0), 1);
    }
    return definite(x.gram(weights, prior.precision()));
  }

  /** The expected information at β, plus {@code addend}. */
  double[][] information(double[] beta, double[][] addend) {
    double[] weights = margins(beta);
    for (int i = 0; i < weights.length; i++) {
      weights[i] = slope(weights[i]) * slope(-weights[i]);
    }
    return definite(x.gram(weights, addend));
  }

  /** Lifts the diagonal clear of rounding, for when a few rows carry nearly all the weight. */
  private static double[][] definite(double[][] matrix) {
    for (int j = 0; j < matrix.length; j++) {
      matrix[j][j] *= 1 + 1e-12;
    }
    return matrix;
  }

  private double logPosterior(double[] beta) {
    double sum =
        DesignMatrix.dot(beta, prior.linearTerm())
            - DesignMatrix.dot(beta, prior.precisionTimes(beta)) / 2;
    for (double margin : margins(beta)) {
      double scaled = margin / Math.sqrt(2);
      sum +=
          margin < 0
              ? Math.log(Erfcx.value(-scaled) / 2) - scaled * scaled
              : Math.log1p(-Erfc.value(scaled) / 2);
    }
    return sum;
  }

  private double[] gradient(double[] beta) {
    double[] scores = margins(beta);
    for (int i = 0; i < scores.length; i++) {
      scores[i] = y[i] ? slope(scores[i]) : -slope(scores[i]);
    }
    double[] fromPrior = moved(prior.linearTerm(), prior.precisionTimes(beta), -1);
    return moved(fromPrior, x.transposeTimes(scores), 1);
  }

  /** Xβ, signed so that each row's likelihood is Φ(margin). */
  private double[] margins(double[] beta) {
    double[] margins = x.times(beta);
    for (int i = 0; i < margins.length; i++) {
      margins[i] = y[i] ? margins[i] : -margins[i];
    }
    return margins;
  }

  /** The derivative of log Φ. */
  private static double slope(double margin) {
    return Math.sqrt(2 / Math.PI) / Erfcx.value(-margin / Math.sqrt(2));
  }

  private static double[] moved(double[] from, double[] direction, double fraction) {
    double[] to = new double[from.length];
    for (int j = 0; j < to.length; j++) {
      to[j] = from[j] + fraction * direction[j];
    }
    return to;
  }
}
