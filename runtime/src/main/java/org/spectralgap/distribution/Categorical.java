package org.spectralgap.distribution;

import java.util.random.RandomGenerator;
import org.spectralgap.internal.numeric.LogSum;
import org.spectralgap.internal.numeric.Require;
import org.spectralgap.spi.Distribution;

/**
 * A choice among the indices 0 to K − 1. It is drawn by inversion from one uniform, so nearby
 * weights mostly give the same index. A sampler that uses it is not smooth.
 */
public final class Categorical implements Distribution<Integer> {
  /** Shifted so that the greatest is 0. */
  private final double[] logWeights;

  private final double[] cumulativeWeights;

  private Categorical(double[] logWeights) {
    double greatest = LogSum.greatest(logWeights);
    if (!Double.isFinite(greatest)) {
      throw new IllegalArgumentException(
          greatest < 0
              ? "at least one weight must be positive"
              : "a log weight must be finite or -Infinity, but one is " + greatest);
    }
    this.logWeights = logWeights;
    cumulativeWeights = new double[logWeights.length];
    double sum = 0;
    for (int i = 0; i < logWeights.length; i++) {
      logWeights[i] -= greatest;
      sum += Math.exp(logWeights[i]);
      cumulativeWeights[i] = sum;
    }
  }

  /** Probabilities proportional to the weights, which may be 0 and need not sum to 1. */
  public static Categorical ofWeights(double... weights) {
    double[] logs = Require.finiteCopy("weights", weights);
    for (int i = 0; i < logs.length; i++) {
      if (logs[i] < 0) {
        throw new IllegalArgumentException(
            "weights["
                + i
                + "] must not be negative, but is "
                + logs[i]
                + "; for logarithms use ofLogWeights");
      }
      logs[i] = Math.log(logs[i]);
    }
    return new Categorical(logs);
  }

  /** Probabilities proportional to exp(logWeights), however large or small those are. */
  public static Categorical ofLogWeights(double... logWeights) {
    return new Categorical(logWeights.clone());
  }

  @Override
  public Integer sample(RandomGenerator random) {
    double target = random.nextDouble() * total();
    int index = 0;
    while (cumulativeWeights[index] <= target) {
      index++;
    }
    return index;
  }

  @Override
  public double logDensity(Integer value) {
    return value < 0 || value >= logWeights.length
        ? Double.NEGATIVE_INFINITY
        : logWeights[value] - Math.log(total());
  }

  private double total() {
    return cumulativeWeights[cumulativeWeights.length - 1];
  }
}
