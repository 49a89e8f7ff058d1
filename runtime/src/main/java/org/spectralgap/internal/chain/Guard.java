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

  /** Refuses null, and plain data that holds a number that is not finite. */
  public static <T> T finite(@Nullable T value, String method) {
    T present = present(value, method);
    if (present instanceof double[] numbers) {
      allFinite(numbers, method);
    } else if (present instanceof Number number) {
      if (!Double.isFinite(number.doubleValue())) {
        throw notFinite(number.doubleValue(), method);
      }
    } else if (Contents.mayHoldReals(present)) {
      allFinite(Contents.of(present).numbers(), method);
    }
    return present;
  }

  private static void allFinite(double[] numbers, String method) {
    for (double number : numbers) {
      if (!Double.isFinite(number)) {
        throw notFinite(number, method);
      }
    }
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
    WorkerThread.checkStop();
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
    WorkerThread.checkStop();
    try {
      double logDensity = source.logDensity(value);
      return logDensity < Double.POSITIVE_INFINITY ? logDensity : Double.NEGATIVE_INFINITY;
    } catch (RuntimeException | AssertionError offSupport) {
      return Double.NEGATIVE_INFINITY;
    }
  }
}
