package org.spectralgap.manual;

import java.util.Arrays;
import org.apache.commons.math3.random.RandomGenerator;

/** The existing code that the guide wraps: probit with an intercept alone, and a normal prior. */
final class OldProbit {
  static final boolean[] Y = {true, true, false, true, false, true};

  /** The precision of β given z: one for each observation, and two from the prior. */
  static final double PRECISION = Y.length + 2;

  private OldProbit() {}

  static double[] drawLatent(double beta, RandomGenerator rng) {
    double[] z = new double[Y.length];
    Arrays.setAll(z, i -> Y[i] ? beta + normalOver(-beta, rng) : beta - normalOver(beta, rng));
    return z;
  }

  static double drawBeta(double[] z, RandomGenerator rng) {
    return mean(z) + rng.nextGaussian() / Math.sqrt(PRECISION);
  }

  static double mean(double[] z) {
    return Arrays.stream(z).sum() / PRECISION;
  }

  /** Rejection from a normal, or in the tail from an exponential (Robert 1995). */
  private static double normalOver(double bound, RandomGenerator rng) {
    double rate = (bound + Math.hypot(bound, 2)) / 2;
    while (true) {
      double x = bound < 0 ? rng.nextGaussian() : bound - Math.log1p(-rng.nextDouble()) / rate;
      if (bound < 0 ? x > bound : rng.nextDouble() < Math.exp(-(x - rate) * (x - rate) / 2)) {
        return x;
      }
    }
  }
}
