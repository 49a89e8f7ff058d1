package org.spectralgap.distribution;

import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;
import org.spectralgap.internal.numeric.Require;

/** What turns a standard normal vector into a standard t: a random stretch. */
final class StudentRadius {
  /** Keeps a draw and its square finite when the degrees of freedom are far under 1. */
  private static final double GREATEST_STRETCH = 1e150;

  private final double degreesOfFreedom;
  private final int dimension;

  /** NaN until a density needs it. Threads that race here store the same value. */
  private volatile double logConstant = Double.NaN;

  StudentRadius(double degreesOfFreedom, int dimension) {
    this.degreesOfFreedom = Require.positive("degreesOfFreedom", degreesOfFreedom);
    this.dimension = dimension;
  }

  double sampleStretch(RandomGenerator random) {
    double shape = degreesOfFreedom / 2;
    return Math.min(Math.sqrt(shape / StandardGamma.sample(shape, random)), GREATEST_STRETCH);
  }

  /** The standard t's log density at a point this far, squared, from the origin. */
  double logDensity(double squaredDistance) {
    double known = logConstant;
    if (Double.isNaN(known)) {
      // Through the beta function, as two log gammas cancel when the degrees of freedom are many.
      double half = dimension / 2.0;
      known =
          LogGamma.value(half)
              - LogBeta.value(degreesOfFreedom / 2, half)
              - half * Math.log(Math.PI * degreesOfFreedom);
      logConstant = known;
    }
    double ratio = squaredDistance / degreesOfFreedom;
    double log =
        Double.isFinite(ratio)
            ? Math.log1p(ratio)
            : Math.log(squaredDistance) - Math.log(degreesOfFreedom);
    return known - (degreesOfFreedom + dimension) / 2 * log;
  }
}
