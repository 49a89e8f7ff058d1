package org.spectralgap.internal.space;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.LogGamma;
import org.jspecify.annotations.Nullable;
import org.spectralgap.internal.numeric.Vectors;

/**
 * A multivariate t fitted to continuous draws, on a log or logit scale where they are bounded and
 * skewed. It may be short of mass: a draw that crosses a bound is dropped, not redrawn, so the
 * density stays exact.
 */
public final class FittedT {
  /** A bound this many standard deviations from the mean no longer shapes the distribution. */
  private static final double DISTANT_BOUND = 30;

  /** Less skew than this is not worth a transformation, which would bend a narrow ridge. */
  private static final double MILD_SKEW = 0.3;

  private final Range[] bounds;
  private final Range[] scales;
  private final Whitening whitening;
  private final int freedom;
  private final double inflation;
  private final double logConstant;

  private FittedT(
      Range[] bounds, Range[] scales, Whitening whitening, int freedom, double inflation) {
    this.bounds = bounds;
    this.scales = scales;
    this.whitening = whitening;
    this.freedom = freedom;
    this.inflation = inflation;
    int p = bounds.length;
    logConstant =
        LogGamma.value((freedom + p) / 2.0)
            - LogGamma.value(freedom / 2.0)
            - p / 2.0 * Math.log(freedom * Math.PI)
            - p * Math.log(inflation)
            - whitening.logDeterminant();
  }

  /**
   * Fits a t with the points' mean and covariance as its centre and scale; empty unless the points
   * are continuous and fill their space.
   *
   * @param unconstrained whether every point of the space is known to be valid
   */
  public static Optional<FittedT> of(double[][] points, boolean unconstrained, int freedom) {
    int p = points[0].length;
    if (p == 0 || Arrays.stream(points).anyMatch(point -> point.length != p)) {
      return Optional.empty();
    }
    Spread[] spreads = Spread.ofColumns(points);
    if (!Arrays.stream(spreads).allMatch(Spread::isContinuous) || onSphere(points)) {
      return Optional.empty();
    }
    Range[] bounds = new Range[p];
    Range[] scales = new Range[p];
    for (int j = 0; j < p; j++) {
      bounds[j] = unconstrained ? Range.REAL : Range.of(spreads[j]);
      scales[j] = helps(bounds[j], spreads[j], Vectors.column(points, j)) ? bounds[j] : Range.REAL;
    }
    Whitening whitening = new Whitening(points);
    if (whitening.rank() == p && Arrays.stream(scales).anyMatch(scale -> scale != Range.REAL)) {
      whitening = new Whitening(Vectors.map(points, point -> free(scales, point)));
    }
    return whitening.rank() == p
        ? Optional.of(new FittedT(bounds, scales, whitening, freedom, 1))
        : Optional.empty();
  }

  /** The same fit with other tails, and its scale multiplied by {@code inflation}. */
  public FittedT withTails(int freedom, double inflation) {
    return new FittedT(bounds, scales, whitening, freedom, inflation);
  }

  /** A draw, or null if it fell outside the bounds. */
  public double @Nullable [] sample(RandomGenerator random) {
    double chiSquare = 0;
    for (int i = 0; i < freedom; i++) {
      double z = random.nextGaussian();
      chiSquare += z * z;
    }
    double radius = inflation * Math.sqrt(freedom / chiSquare);
    double[] white = new double[bounds.length];
    for (int j = 0; j < white.length; j++) {
      white[j] = radius * random.nextGaussian();
    }
    double[] point = whitening.colour(white);
    for (int j = 0; j < point.length; j++) {
      point[j] = scales[j].bind(point[j]);
    }
    return admits(point) ? point : null;
  }

  public double logDensity(double[] point) {
    if (!admits(point)) {
      return Double.NEGATIVE_INFINITY;
    }
    double[] white = whitening.whiten(free(scales, point));
    double squaredRadius = Vectors.dot(white, white) / (inflation * inflation);
    double logDensity =
        logConstant - (freedom + white.length) / 2.0 * Math.log(1 + squaredRadius / freedom);
    for (int j = 0; j < point.length; j++) {
      logDensity += scales[j].logSlope(point[j]);
    }
    return logDensity;
  }

  private boolean admits(double[] point) {
    if (point.length != bounds.length) {
      return false;
    }
    for (int j = 0; j < point.length; j++) {
      if (!Double.isFinite(point[j]) || bounds[j].room(point[j]) <= 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean helps(Range range, Spread spread, double[] values) {
    if (range.room(spread.mean()) > DISTANT_BOUND * spread.deviation()) {
      return false;
    }
    double skew = Math.abs(spread.skewness());
    return skew > MILD_SKEW
        && Math.abs(new Spread(Arrays.stream(values).map(range::free).toArray()).skewness()) < skew;
  }

  /** Directions have a density on the sphere, which is not one in the space around it. */
  private static boolean onSphere(double[][] points) {
    double first = Vectors.dot(points[0], points[0]);
    return points[0].length > 1
        && Math.abs(first - 1) < 1e-6
        && Arrays.stream(points)
            .allMatch(point -> Math.abs(Vectors.dot(point, point) - first) < 1e-6);
  }

  private static double[] free(Range[] scales, double[] point) {
    double[] free = new double[point.length];
    for (int j = 0; j < free.length; j++) {
      free[j] = scales[j].free(point[j]);
    }
    return free;
  }
}
