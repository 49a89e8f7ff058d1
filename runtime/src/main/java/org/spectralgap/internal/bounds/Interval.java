package org.spectralgap.internal.bounds;

import org.spectralgap.internal.chain.Kind;

/**
 * An interval for λ₁ of the user's chain.
 *
 * @param lower the lower end
 * @param upper the upper end
 */
public record Interval(Bound lower, Bound upper) {
  /** The interval that needs no evidence. */
  public static final Interval UNKNOWN = new Interval(Bound.ZERO, Bound.ONE);

  /**
   * Joins bounds on one step's rate. Each is wrong now and then, so tight ones may cross a little;
   * the interval then widens to hold both. The autocorrelation can raise the upper end to its own
   * estimate, and never lowers it.
   */
  public static Interval of(Bound autocorrelation, Bound ratio, Bound upper, Kind kind) {
    Bound lower = autocorrelation.max(ratio);
    double top =
        Math.min(1, Math.max(upper.value(), Math.max(lower.value(), autocorrelation.estimate())));
    return new Interval(
        new Bound(
            kind.lambda(Math.min(lower.value(), upper.value())), kind.lambda(lower.estimate())),
        new Bound(kind.lambda(top), kind.lambda(upper.estimate())));
  }

  /** Whether the upper end says anything. */
  public boolean isBounded() {
    return upper.value() < 1;
  }

  public double width() {
    return upper.value() - lower.value();
  }
}
