package org.spectralgap.internal.sums;

import java.util.Arrays;

/** A histogram of the largest magnitudes seen, in quarter octaves, for their Pareto tail index. */
final class Tail {
  /** The window spans a factor of 2²⁴ below the largest value. */
  private static final int BINS = 96;

  /** Keeps a double's exponent and the first two bits of its significand. */
  private static final int SHIFT = 50;

  private final long[] counts = new long[BINS];
  private int top;
  private long nonZero;

  void add(double magnitude) {
    if (magnitude > 0) {
      nonZero++;
      add((int) (Double.doubleToRawLongBits(magnitude) >>> SHIFT), 1);
    }
  }

  void merge(Tail other) {
    nonZero += other.nonZero;
    for (int depth = 0; depth < BINS; depth++) {
      if (other.counts[depth] > 0) {
        add(other.top - depth, other.counts[depth]);
      }
    }
  }

  /**
   * Hill's estimate from the largest 3√N values, or the largest fifth if that is fewer (Vehtari et
   * al. 2024). The variance is finite under ½, and the mean under 1.
   */
  double index() {
    double wanted = Math.min(nonZero / 5.0, 3 * Math.sqrt((double) nonZero));
    double count = 0;
    double logs = 0;
    for (int depth = 0; depth < BINS && top - depth > 0; depth++) {
      double bottom = logEdge(top - depth);
      count += (double) counts[depth];
      logs += (double) counts[depth] * (bottom + logEdge(top - depth + 1)) / 2;
      if (count >= wanted) {
        return logs / count - bottom;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private void add(int bin, long count) {
    if (bin > top) {
      int rise = Math.min(BINS, bin - top);
      System.arraycopy(counts, 0, counts, rise, BINS - rise);
      Arrays.fill(counts, 0, rise, 0);
      top = bin;
    }
    if (top - bin < BINS) {
      counts[top - bin] += count;
    }
  }

  private static double logEdge(int bin) {
    return Math.log(Double.longBitsToDouble((long) bin << SHIFT));
  }
}
