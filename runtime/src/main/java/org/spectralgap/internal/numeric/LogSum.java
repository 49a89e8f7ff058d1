package org.spectralgap.internal.numeric;

/** Addition of numbers that are held as logarithms. */
public final class LogSum {
  private LogSum() {}

  /** log Σ exp(logs[i]), without overflow or underflow. */
  public static double of(double[] logs) {
    double greatest = greatest(logs);
    if (Double.isInfinite(greatest)) {
      return greatest;
    }
    double sum = 0;
    for (double log : logs) {
      sum += Math.exp(log - greatest);
    }
    return greatest + Math.log(sum);
  }

  /** The greatest value, or NaN if there is one. */
  public static double greatest(double[] values) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      greatest = Math.max(greatest, value);
    }
    return greatest;
  }
}
