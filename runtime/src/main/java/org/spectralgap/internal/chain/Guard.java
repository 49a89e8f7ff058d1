package org.spectralgap.internal.chain;

import org.jspecify.annotations.Nullable;
import org.spectralgap.internal.finding.Code;
import org.spectralgap.internal.finding.Violation;
import org.spectralgap.spi.Distribution;

/** The checks that every value from a sampler passes, all through a run. */
public final class Guard {
  private Guard() {}

  /** Refuses null. */
  public static <T> T present(@Nullable T value, String method) {
    if (value == null) {
      throw Code.NULL_VALUE.violation(
          method + " gave null.",
          "Return a value on every path; where the result is an Optional, return Optional.empty()"
              + " for none.");
    }
    return value;
  }

  /** Refuses null, and a {@code Double} or {@code double[]} that is not finite. */
  public static <T> T finite(@Nullable T value, String method) {
    T present = present(value, method);
    if (present instanceof double[] numbers) {
      for (double number : numbers) {
        if (!Double.isFinite(number)) {
          throw notFinite(number, method);
        }
      }
    } else if (present instanceof Double number && !Double.isFinite(number)) {
      throw notFinite(number, method);
    }
    return present;
  }

  /** The violation for a number that is NaN or infinite. */
  public static Violation notFinite(double number, String method) {
    return Code.NOT_FINITE.violation(
        method + " gave " + number + ".",
        "Look for 0/0, the log or root of a negative number, a chain that diverges, or a CDF that"
            + " rounds to 0 or 1 far in the tail. The draws in org.spectralgap.distribution stay"
            + " right there.");
  }

  /** The log density of a value that {@code source} has just drawn, which must be finite. */
  public static <T> double logDensityOfDraw(Distribution<T> source, T value, String method) {
    double logDensity = source.logDensity(value);
    if (logDensity == Double.NEGATIVE_INFINITY) {
      throw Code.ZERO_DENSITY_AT_DRAW.violation(
          "The logDensity of " + method + " is -Infinity at a value that it has just drawn.",
          "Make sample and logDensity agree on the support and on their parameters, and work in"
              + " logs so that a small density does not round to 0.");
    }
    if (!Double.isFinite(logDensity)) {
      throw notFinite(logDensity, "The logDensity of " + method);
    }
    return logDensity;
  }

  /**
   * The log density of a value that may lie off the support. Much existing code throws or gives NaN
   * there, and that is read as the −∞ that it means.
   */
  public static <T> double logDensityOfStranger(Distribution<T> source, T value) {
    try {
      double logDensity = source.logDensity(value);
      return logDensity < Double.POSITIVE_INFINITY ? logDensity : Double.NEGATIVE_INFINITY;
    } catch (RuntimeException offSupport) {
      return Double.NEGATIVE_INFINITY;
    }
  }
}
