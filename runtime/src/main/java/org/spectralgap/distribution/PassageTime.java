package org.spectralgap.distribution;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;

/**
 * The time that a Brownian motion from 0, with a drift of at least 0, takes to reach a barrier.
 * Both the inverse Gaussian and the Pólya-Gamma distribution are such times, rescaled.
 */
enum PassageTime {
  /** The barrier is at 1: the inverse Gaussian with mean 1 / drift and shape 1. */
  ONE_SIDED {
    @Override
    double logDensity(double time, double drift) {
      double score = score(time, drift);
      return -0.5 * score * score - 1.5 * Math.log(time) - Normal.LOG_ROOT_TWO_PI;
    }

    @Override
    double tail(double time, double drift, boolean upper) {
      double root = Math.sqrt(time);
      double score = score(time, drift);
      double height = Math.exp(-0.5 * score * score - Normal.LOG_ROOT_TWO_PI);
      if (upper && drift < 1 && time > 4) {
        return height * millsDifference(drift * root, 1 / root);
      }
      double reflected = height * mills(drift * root + 1 / root);
      double distance = upper ? score : -score;
      double direct = distance > 0 ? height * mills(distance) : normalTail(distance);
      return upper ? direct - reflected : direct + reflected;
    }

    @Override
    double driftlessBound(double upperTail) {
      return 2 / (Math.PI * upperTail * upperTail);
    }
  },

  /**
   * The barriers are at −1 and 1: the J*(1, drift) of Polson, Scott and Windle (2013). It has a
   * series of reflections for short times and a series of eigenfunctions for long ones.
   */
  TWO_SIDED {
    @Override
    double logDensity(double time, double drift) {
      double logNormaliser = Math.log1p(Math.exp(-2 * drift));
      if (time < 2 / Math.PI) {
        return logNormaliser + ONE_SIDED.logDensity(time, drift) + logTheta(1 / (2 * time));
      }
      return logNormaliser
          + Math.log(Math.PI / 4)
          + drift * (1 - drift * time / 2)
          - SLOWEST_RATE * time
          + logTheta(SLOWEST_RATE * time);
    }

    @Override
    double tail(double time, double drift, boolean upper) {
      // The eigenfunctions cancel at short times, and the reflections in a long upper tail.
      boolean eigenfunctions = upper && (time > 0.25 || drift < 2);
      double ratio = Math.exp(-2 * drift);
      double sum = 0;
      double weight = 1 + ratio;
      double term;
      int odd = 1;
      do {
        if (eigenfunctions) {
          double rate = SLOWEST_RATE * odd * odd + drift * drift / 2;
          term = weight * Math.PI / 4 * odd / rate * Math.exp(drift - rate * time);
          weight = -weight;
        } else {
          term = weight * ONE_SIDED.tail(time / (odd * odd), drift * odd, upper);
          weight *= -ratio;
        }
        sum += term;
        odd += 2;
      } while (Math.abs(term) > NEGLIGIBLE * Math.abs(sum));
      return sum;
    }

    @Override
    double driftlessBound(double upperTail) {
      return Math.log(4 / (Math.PI * upperTail)) / SLOWEST_RATE;
    }
  };

  /** The rate at which a driftless motion leaves (−1, 1) in the long run. */
  private static final double SLOWEST_RATE = Math.PI * Math.PI / 8;

  /** A term this small beside its sum is lost in rounding. */
  private static final double NEGLIGIBLE = 1e-17;

  /** Newton's method converges quadratically, so a step this small leaves only rounding. */
  private static final double LAST_STEP = 1e-9;

  /** Twice what Newton's method takes anywhere; it only keeps a NaN from looping. */
  private static final int MAX_STEPS = 30;

  /** The first guess errs by 1 / drift, which from here is rounding. */
  private static final double HUGE_DRIFT = 1e16;

  /** A normal score beyond this has probability under 10⁻⁸⁸, and the tails would underflow. */
  private static final double MAX_SCORE = 20;

  /** At a positive, finite time. */
  abstract double logDensity(double time, double drift);

  /** The probability above or below a time, with full relative precision when it is small. */
  abstract double tail(double time, double drift, boolean upper);

  /** A time that is exceeded with at most this probability, whatever the drift. */
  abstract double driftlessBound(double upperTail);

  /**
   * The quantile at Φ(score), by Newton's method on the log of the nearer tail against log time.
   * That function is concave, so the method converges from any start.
   */
  final double quantile(double score, double drift) {
    double bounded = Math.max(-MAX_SCORE, Math.min(score, MAX_SCORE));
    boolean upper = bounded > 0;
    // The time by which the motion is beyond 1 with probability Φ(score): passage is no later.
    double half = Math.abs(bounded) / 2 + Math.sqrt(bounded * bounded / 4 + drift);
    double root = upper ? half / drift : 1 / half;
    if (drift > HUGE_DRIFT) {
      return root * root;
    }
    double time = Math.min(root * root, driftlessBound(normalTail(bounded)));
    double target = normalTail(Math.abs(bounded));
    for (int count = 0; count < MAX_STEPS; count++) {
      double tail = tail(time, drift, upper);
      double step = Math.log(tail / target) * tail / (time * Math.exp(logDensity(time, drift)));
      time *= Math.exp(upper ? step : -step);
      if (Math.abs(step) < LAST_STEP) {
        break;
      }
    }
    return time;
  }

  /** The log density of the passage time divided by {@code rate}. */
  final double logDensity(double value, double rate, double drift) {
    if (value <= 0 || value == Double.POSITIVE_INFINITY) {
      return Double.NEGATIVE_INFINITY;
    }
    return logDensity(StandardGamma.representable(value * rate), drift) + Math.log(rate);
  }

  private static double score(double time, double drift) {
    return (drift * time - 1) / Math.sqrt(time);
  }

  private static double normalTail(double score) {
    return Erfc.value(score / Math.sqrt(2)) / 2;
  }

  /** Mills' ratio: the normal's upper tail over its density. */
  private static double mills(double score) {
    return Math.sqrt(Math.PI / 2) * Erfcx.value(score / Math.sqrt(2));
  }

  /** mills(middle − half) − mills(middle + half), by Taylor's series, which does not cancel. */
  private static double millsDifference(double middle, double half) {
    double even = mills(middle);
    double odd = half * (1 - middle * even);
    double sum = odd;
    for (int order = 2; Math.abs(odd) > NEGLIGIBLE * Math.abs(sum); order += 2) {
      even = half * (half * even - middle * odd) / order;
      odd = half * (half * odd - middle * even) / (order + 1);
      sum += odd;
    }
    return 2 * sum;
  }

  /** log Σ ±m exp(−(m² − 1) decay) over odd m. A decay of π/4 or more needs four terms. */
  private static double logTheta(double decay) {
    double q = Math.exp(-8 * decay);
    double cube = q * q * q;
    return Math.log1p(-3 * q + 5 * cube - 7 * cube * cube);
  }
}
