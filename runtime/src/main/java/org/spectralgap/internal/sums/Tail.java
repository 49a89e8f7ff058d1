package org.spectralgap.internal.sums;

import java.util.Arrays;

/** A histogram of the largest magnitudes seen, in quarter octaves, for their Pareto tail index. */
final class Tail {
  /** The window spans a factor of 2²⁴ below the largest value. */
  private static final int BINS = 96;

  /** Keeps a double's exponent and the first two bits of its significand. */
  private static final int SHIFT = 50;

  /** Hill's estimate from fewer values than this is off by more than a fifth. */
  private static final int FEWEST = 25;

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
   * The Pareto index of the largest values. The variance is finite under ½, and the mean under 1.
   *
   * <p>It is usual to take the largest 3√N. Where most terms are negligible those reach into the
   * bulk and overstate the index, so the few that carry the sum get a second opinion.
   */
  double index(double effectiveSize) {
    double usual = Math.min(nonZero / 5.0, 3 * Math.sqrt((double) nonZero));
    return Math.min(hill(usual), hill(Math.min(usual, Math.max(FEWEST, effectiveSize / 2))));
  }

  /** Hill's estimate from at least the largest {@code wanted} values. */
  private double hill(double wanted) {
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
