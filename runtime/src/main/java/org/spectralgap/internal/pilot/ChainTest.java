package org.spectralgap.internal.pilot;

import org.spectralgap.internal.space.Spread;

/** A t test across the pilot's independent chains, which no autocorrelation within them upsets. */
final class ChainTest {
  /** Student's t on 31 degrees of freedom exceeds this in modulus once in 200 million tries. */
  static final double DAMNING = 8;

  private ChainTest() {}

  /** The t statistic for the mean of values ordered by time and then by chain; 0 if all are 0. */
  static double statistic(double[] values) {
    double[] sums = new double[WarmUp.CHAINS];
    for (int i = 0; i < values.length; i++) {
      sums[i % sums.length] += values[i];
    }
    Spread spread = new Spread(sums);
    // Standardised values have sums of order 1, so the floor only silences rounding error.
    return spread.mean() * Math.sqrt(sums.length - 1) / Math.max(spread.deviation(), 1e-6);
  }
}
