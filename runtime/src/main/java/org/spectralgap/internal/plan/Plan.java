package org.spectralgap.internal.plan;

import java.util.List;
import org.spectralgap.internal.estimator.Estimator;
import org.spectralgap.internal.sums.Column;

/**
 * A way to reach an upper bound.
 *
 * @param label the method and its side, for findings
 * @param powers the k to measure, increasing
 * @param forecast the upper bound on one step's rate that the trial predicts
 * @param trial the trial's sums
 * @param remedy what would help if its terms prove heavy-tailed
 */
public record Plan<U, V>(
    Estimator<U, V> estimator,
    String label,
    List<Integer> powers,
    double forecast,
    List<Column> trial,
    String remedy) {
  /** The largest k. */
  public int horizon() {
    return powers.get(powers.size() - 1);
  }
}
