package org.spectralgap.studies;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.spectralgap.GapResult;
import org.spectralgap.PowerSum;

/** Bounds on λ₁. They can cross, because the paper's two ends are estimated apart. */
record Interval(double lower, double upper) {
  static Interval of(GapResult result) {
    return new Interval(result.lower(), result.upper());
  }

  /** The paper's delta-method interval, cut to [0, 1]. An end that is undefined says nothing. */
  static Interval of(PowerSum sum) {
    return new Interval(cut(sum.lowerLimit(), 0), cut(sum.upperLimit(), 1));
  }

  private static double cut(double end, double ifUndefined) {
    return Double.isFinite(end) ? Math.max(0, Math.min(end, 1)) : ifUndefined;
  }

  double width() {
    return upper - lower;
  }

  /** The width, rounded up. */
  String widthText() {
    return BigDecimal.valueOf(width()).setScale(4, RoundingMode.CEILING).toString();
  }

  boolean overlaps(Interval other) {
    return Math.max(lower, other.lower) <= Math.min(upper, other.upper);
  }

  /** Rounded outward. */
  @Override
  public String toString() {
    return "("
        + BigDecimal.valueOf(lower).setScale(4, RoundingMode.FLOOR)
        + ", "
        + BigDecimal.valueOf(upper).setScale(4, RoundingMode.CEILING)
        + ")";
  }
}
