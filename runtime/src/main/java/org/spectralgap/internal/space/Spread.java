package org.spectralgap.internal.space;

import java.util.Arrays;

/** Summaries of one coordinate's draws, safe on any scale and far from the origin. */
public final class Spread {
  /** The interquartile range of a normal distribution, in standard deviations. */
  private static final double NORMAL_IQR = 1.349;

  /** Continuous draws tie only by rounding; an atom with more mass than this is noticed. */
  private static final double TOLERATED_TIES = 0.002;

  private final double[] sorted;
  private final double mean;
  private final double deviation;

  public Spread(double[] values) {
    sorted = values.clone();
    Arrays.sort(sorted);
    double range = max() - min();
    double sum = 0;
    double squares = 0;
    for (double value : sorted) {
      double unit = range > 0 ? (value - median()) / range : 0;
      sum += unit;
      squares += unit * unit;
    }
    double centre = sum / sorted.length;
    mean = median() + range * centre;
    deviation = range * Math.sqrt(Math.max(0, squares / sorted.length - centre * centre));
  }

  /** The spread of each coordinate. */
  public static Spread[] ofColumns(double[][] points) {
    Spread[] spreads = new Spread[points[0].length];
    Arrays.setAll(spreads, j -> new Spread(Vectors.column(points, j)));
    return spreads;
  }

  public double min() {
    return sorted[0];
  }

  public double max() {
    return sorted[sorted.length - 1];
  }

  public double median() {
    return quantile(0.5);
  }

  public double mean() {
    return mean;
  }

  /** The standard deviation. */
  public double deviation() {
    return deviation;
  }

  /** The standard deviation as the quartiles imply it, which is 0 if most values are equal. */
  public double robustDeviation() {
    return (quantile(0.75) - quantile(0.25)) / NORMAL_IQR;
  }

  /** The spacing of doubles here, in standard deviations. */
  public double rounding() {
    return deviation > 0 ? Math.ulp(Math.abs(mean) + deviation) / deviation : 0;
  }

  /** The third standardised moment. */
  double skewness() {
    double sum = 0;
    for (double value : sorted) {
      double z = (value - mean) / deviation;
      sum += z * z * z;
    }
    return sum / sorted.length;
  }

  /** The values that occur, in order. */
  public double[] distinct() {
    double[] distinct = new double[sorted.length];
    int count = 0;
    for (double value : sorted) {
      if (count == 0 || value != distinct[count - 1]) {
        distinct[count++] = value;
      }
    }
    return Arrays.copyOf(distinct, count);
  }

  /** Whether the draws look like those of a density: no atoms, and not whole numbers. */
  public boolean isContinuous() {
    int n = sorted.length;
    boolean whole =
        Arrays.stream(sorted).allMatch(value -> value == Math.rint(value)) && Math.ulp(mean) < 1;
    return deviation > 0
        && !whole
        && n - distinct().length <= n * (TOLERATED_TIES + n * rounding());
  }

  private double quantile(double level) {
    return sorted[(int) (level * sorted.length)];
  }
}
