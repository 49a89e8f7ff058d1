package org.spectralgap.internal.verdict;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.spectralgap.Verdict;

/**
 * What the caller wants to know, and so when a run may stop.
 *
 * @param enough the caller's own condition for stopping at a PASS
 */
public record Goal(
    OptionalDouble maxLambda, OptionalDouble targetWidth, Optional<Predicate<Outcome>> enough) {
  /** A comparison with a threshold. */
  public static Goal check(
      double maxLambda, OptionalDouble targetWidth, Optional<Predicate<Outcome>> enough) {
    return new Goal(OptionalDouble.of(fraction("maxLambda", maxLambda)), targetWidth, enough);
  }

  /** An interval alone. */
  public static Goal estimate(OptionalDouble targetWidth) {
    return new Goal(OptionalDouble.empty(), targetWidth, Optional.empty());
  }

  /** Returns a setting that must lie strictly between 0 and 1, or refuses it. */
  public static double fraction(String name, double value) {
    if (value > 0 && value < 1) {
      return value;
    }
    String hint =
        value > 1 && value < 100
            ? " If you meant a percentage, write "
                + BigDecimal.valueOf(value).movePointLeft(2).stripTrailingZeros().toPlainString()
                + "."
            : "";
    throw new IllegalArgumentException(
        name + " must be strictly between 0 and 1, but is " + Rounding.plain(value) + "." + hint);
  }

  /** The verdict on an interval. */
  public Verdict verdict(double lower, double upper) {
    if (maxLambda.isEmpty()) {
      return Verdict.ESTIMATED;
    }
    if (lower > maxLambda.getAsDouble()) {
      return Verdict.TOO_SLOW;
    }
    return upper <= maxLambda.getAsDouble() ? Verdict.PASS : Verdict.INCONCLUSIVE;
  }

  /** Whether any interval could end the run early, so that the error rate must pay for looks. */
  public boolean mayStopEarly() {
    return maxLambda.isPresent() || targetWidth.isPresent();
  }

  /** Whether any interval on the right side of the threshold will do. */
  public boolean wantsOnlyVerdict() {
    return maxLambda.isPresent() && targetWidth.isEmpty() && enough.isEmpty();
  }

  /** Whether this outcome ends the run. */
  public boolean isMetBy(Outcome outcome) {
    boolean narrow = outcome.upper() - outcome.lower() <= targetWidth.orElse(1);
    return switch (outcome.verdict()) {
      case PASS -> narrow && enough.map(rule -> rule.test(outcome)).orElse(true);
      case ESTIMATED -> narrow && targetWidth.isPresent();
      case INCONCLUSIVE -> false;
      case TOO_SLOW, INVALID, ERROR -> true;
    };
  }
}
