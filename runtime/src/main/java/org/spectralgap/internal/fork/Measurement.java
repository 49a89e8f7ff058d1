package org.spectralgap.internal.fork;

import java.util.List;
import org.spectralgap.Finding;
import org.spectralgap.GapResult;
import org.spectralgap.Method;
import org.spectralgap.PowerSum;
import org.spectralgap.Verdict;

/**
 * A {@link GapResult} as plain values, which can leave the JVM that holds the sampler's classes.
 *
 * @param trace the stack trace of the cause, or empty
 */
public record Measurement(
    Verdict verdict,
    double lower,
    double upper,
    long steps,
    Method method,
    List<Finding> findings,
    List<Row> table,
    String trace) {

  /** A {@link PowerSum} as plain values. */
  public record Row(
      int k,
      long replicates,
      double excess,
      double standardError,
      double lower,
      double upper,
      double lowerLimit,
      double upperLimit,
      boolean trusted) {

    private static Row of(PowerSum sum) {
      return new Row(
          sum.k(),
          sum.replicates(),
          sum.excess(),
          sum.standardError(),
          sum.lower(),
          sum.upper(),
          sum.lowerLimit(),
          sum.upperLimit(),
          sum.trusted());
    }
  }

  static Measurement of(GapResult result) {
    return new Measurement(
        result.verdict(),
        result.lower(),
        result.upper(),
        result.steps(),
        result.method(),
        result.findings(),
        result.powerSums().stream().map(Row::of).toList(),
        result.cause().map(Traces::of).orElse(""));
  }

  /** Whether the sampler was sound enough for the interval to mean something. */
  public boolean hasInterval() {
    return verdict != Verdict.ERROR && verdict != Verdict.INVALID;
  }
}
