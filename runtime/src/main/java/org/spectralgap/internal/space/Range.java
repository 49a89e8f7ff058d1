package org.spectralgap.internal.space;

/**
 * The bounds that one coordinate seems to keep, and the map that removes them. A variable that has
 * only been seen positive may be a variance, so the engine never makes it negative.
 */
public enum Range {
  REAL,
  POSITIVE,
  NEGATIVE,
  UNIT;

  /** The tightest range that holds all the draws. */
  public static Range of(Spread spread) {
    if (spread.min() > 0) {
      return spread.max() < 1 ? UNIT : POSITIVE;
    }
    return spread.max() < 0 ? NEGATIVE : REAL;
  }

  /** The distance to the nearest bound, which is not positive outside the range. */
  public double room(double x) {
    return switch (this) {
      case REAL -> Double.POSITIVE_INFINITY;
      case POSITIVE -> x;
      case NEGATIVE -> -x;
      case UNIT -> Math.min(x, 1 - x);
    };
  }

  double free(double x) {
    return switch (this) {
      case REAL -> x;
      case POSITIVE, NEGATIVE -> Math.log(Math.abs(x));
      case UNIT -> Math.log(x) - Math.log1p(-x);
    };
  }

  double bind(double y) {
    return switch (this) {
      case REAL -> y;
      case POSITIVE -> Math.exp(y);
      case NEGATIVE -> -Math.exp(y);
      case UNIT -> 1 / (1 + Math.exp(-y));
    };
  }

  /** log |d free / dx|. */
  double logSlope(double x) {
    return switch (this) {
      case REAL -> 0;
      case POSITIVE, NEGATIVE -> -Math.log(Math.abs(x));
      case UNIT -> -Math.log(x) - Math.log1p(-x);
    };
  }
}
