package org.spectralgap.maven.internal.baseline;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/** The interval for λ₁ that each sampler once had, by name. */
public record Baseline(SortedMap<String, Entry> samplers) {
  public Baseline {
    samplers = Collections.unmodifiableSortedMap(new TreeMap<>(samplers));
  }

  /** One sampler's interval. */
  public record Entry(double lower, double upper) {
    /** Significant digits of the gap: far finer than any interval, and short enough to review. */
    private static final int DIGITS = 4;

    /** An interval rounded outward. */
    public static Entry around(double lower, double upper) {
      return new Entry(round(lower, RoundingMode.FLOOR), round(upper, RoundingMode.CEILING));
    }

    /** The largest λ₁ whose gap is within {@code tolerance} of the least that the gap was. */
    public double limit(double tolerance) {
      BigDecimal gap = BigDecimal.ONE.subtract(BigDecimal.valueOf(upper));
      BigDecimal limit = BigDecimal.valueOf(upper).add(gap.multiply(BigDecimal.valueOf(tolerance)));
      return round(limit.doubleValue(), RoundingMode.CEILING);
    }

    private static double round(double lambda, RoundingMode mode) {
      int nines = lambda < 1 ? (int) -Math.log10(1 - lambda) : 0;
      return BigDecimal.valueOf(lambda).setScale(DIGITS + nines, mode).doubleValue();
    }
  }
}
