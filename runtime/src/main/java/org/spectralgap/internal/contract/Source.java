package org.spectralgap.internal.contract;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.spectralgap.internal.chain.Guard;
import org.spectralgap.internal.chain.Keys;
import org.spectralgap.internal.finding.Code;
import org.spectralgap.internal.finding.Violation;
import org.spectralgap.spi.Distribution;

/**
 * A distribution under test.
 *
 * @param method the user's method that made it
 * @param draw its draw from the stream with a given key
 */
record Source<T>(String method, Distribution<T> distribution, LongFunction<T> draw) {
  List<T> draws(int count, long key) {
    return IntStream.range(0, count).mapToObj(i -> draw.apply(Keys.child(key, i))).toList();
  }

  /** The log density of one of its own draws. */
  double own(T value) {
    return Guard.logDensityOfDraw(distribution, value, method);
  }

  /** The log density of a value from elsewhere. */
  double stranger(T value) {
    return Guard.logDensityOfStranger(distribution, value);
  }

  Violation notNormalised(String evidence) {
    return Code.NOT_NORMALISED.violation(
        "The logDensity of " + method + " is not normalised: " + evidence + ".",
        "Include the whole normalising constant, also the factors that depend on the argument, and"
            + " return -Infinity off the support.");
  }

  Violation mismatch(String evidence) {
    return Code.DRAW_DENSITY_MISMATCH.violation(
        "The draws of " + method + " do not follow its logDensity: " + evidence + ".",
        "Check that sample and logDensity read their parameters alike. " + USUAL_MISTAKES);
  }

  static final String USUAL_MISTAKES =
      "The usual mistakes are a variance passed as a standard deviation, a rate as a scale, and a"
          + " covariance as a precision.";
}
