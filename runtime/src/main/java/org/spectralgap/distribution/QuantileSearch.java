package org.spectralgap.distribution;

import org.apache.commons.math3.distribution.RealDistribution;

/**
 * The least x at which a Commons Math distribution function reaches a probability.
 *
 * <p>Commons Math's own search stops at an absolute error of 10⁻⁹ to 10⁻⁶. That is rough to a
 * finite difference, and plainly wrong for a variable on a smaller scale, so it is only the start.
 */
record QuantileSearch(RealDistribution distribution, double probability) {
  /** A miss in probability that the distribution function's own rounding can explain. */
  private static final double ROUNDING = 4e-15;

  /** From Commons Math's answer Newton's method needs one or two steps, if it works at all. */
  private static final int NEWTON_STEPS = 3;

  /** Commons Math's usual error, and so the first guess at the width of a bracket. */
  private static final double FIRST_WIDTH = 1e-9;

  double find() {
    double start = distribution.inverseCumulativeProbability(probability);
    double x = start;
    for (int step = 0; step < NEWTON_STEPS && isInside(x); step++) {
      double miss = miss(x);
      if (Math.abs(miss) <= ROUNDING * probability) {
        return x;
      }
      x -= miss / distribution.density(x);
      if (!(Math.abs(x - start) <= Math.abs(start))) {
        break;
      }
    }
    return Double.isFinite(start) ? bisect(start) : start;
  }

  /** Halves a bracket in the order of the doubles, so that any scale takes at most 64 steps. */
  private double bisect(double start) {
    double least = distribution.getSupportLowerBound();
    double greatest = distribution.getSupportUpperBound();
    double width = Math.max(FIRST_WIDTH, Math.ulp(start));
    while ((start - width > least && miss(start - width) >= 0)
        || (start + width < greatest && miss(start + width) < 0)) {
      width *= 16;
    }
    long below = rank(Math.max(start - width, least));
    long above = rank(Math.min(start + width, greatest));
    if (miss(unrank(below)) >= 0) {
      return unrank(below);
    }
    while (below + 1 < above) {
      long middle = (below & above) + ((below ^ above) >> 1);
      if (miss(unrank(middle)) < 0) {
        below = middle;
      } else {
        above = middle;
      }
    }
    return unrank(above);
  }

  private boolean isInside(double x) {
    return x > distribution.getSupportLowerBound() && x < distribution.getSupportUpperBound();
  }

  private double miss(double x) {
    return distribution.cumulativeProbability(x) - probability;
  }

  private static long rank(double x) {
    long magnitude = Double.doubleToLongBits(Math.abs(x));
    return x < 0 ? -magnitude : magnitude;
  }

  private static double unrank(long rank) {
    return rank < 0 ? -Double.longBitsToDouble(-rank) : Double.longBitsToDouble(rank);
  }
}
