package org.spectralgap.distribution;

import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The gamma distribution of rate 1, on the log scale, where a small shape does not underflow.
 *
 * <p>Library samplers reject, so their draws jump with the shape. Here Gamma(a) = Gamma(a + 1) ·
 * exp(−E/a) for an exponential E, and Gamma(a + 1) is drawn by inversion from a normal score. The
 * one recipe serves every shape, so there is no seam.
 */
final class StandardGamma {
  /** From here three terms of Stirling's series are exact, and log Γ would cancel. */
  private static final double STIRLING_SHAPE = 100;

  private StandardGamma() {}

  /** The logarithm of a draw. */
  static double sampleLog(double shape, RandomGenerator random) {
    return Math.log(shape + 1) + sampleLogRatio(shape, random);
  }

  static double sample(double shape, RandomGenerator random) {
    return (shape + 1) * Math.exp(sampleLogRatio(shape, random));
  }

  private static double sampleLogRatio(double shape, RandomGenerator random) {
    return GammaQuantile.logRatio(shape + 1, random.nextGaussian())
        - random.nextExponential() / shape;
  }

  /** The log density of log X, at X = exp(logX). */
  static double logDensityOfLog(double shape, double logX) {
    if (logX == Double.POSITIVE_INFINITY) {
      return Double.NEGATIVE_INFINITY;
    }
    if (shape < STIRLING_SHAPE) {
      return shape * logX - Math.exp(logX) - LogGamma.value(shape);
    }
    double logShape = Math.log(shape);
    double logRatio = logX - logShape;
    double square = shape * shape;
    double correction = (1 / 12.0 - (1 / 360.0 - 1 / (1260 * square)) / square) / shape;
    return shape * (logRatio - Math.expm1(logRatio))
        + logShape / 2
        - Normal.LOG_ROOT_TWO_PI
        - correction;
  }

  /** The nearest positive finite number, so that underflow and overflow stay on the support. */
  static double representable(double draw) {
    return Math.min(Math.max(draw, Double.MIN_NORMAL), Double.MAX_VALUE);
  }
}
