package org.spectralgap.internal.fork;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import org.spectralgap.Method;

/**
 * The settings of one run; {@code SpectralGap} documents them.
 *
 * @param maxLambda empty for an estimate
 * @param questions what must be settled before a PASS may end the run
 */
public record Job(
    OptionalDouble maxLambda,
    double confidence,
    long maxSteps,
    long seed,
    int threads,
    Method method,
    OptionalDouble targetWidth,
    Duration timeout,
    List<Question> questions) {

  /** A question that is settled once λ₁ is known to be at most one value or over another. */
  public record Question(double atMost, double over) {
    /** No interval settles this, so the run spends its budget. */
    public static final Question OPEN =
        new Question(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public boolean isSettledBy(double lower, double upper) {
      return upper <= atMost || lower > over;
    }
  }

  /** The same settings with other questions. */
  public Job asking(List<Question> others) {
    return new Job(
        maxLambda, confidence, maxSteps, seed, threads, method, targetWidth, timeout, others);
  }
}
