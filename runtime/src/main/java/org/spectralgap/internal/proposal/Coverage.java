package org.spectralgap.internal.proposal;

import java.util.Arrays;

/**
 * How much of the target a proposal would miss. Its own draws cannot tell: the weights that it has
 * not met leave no trace. So the weights are taken at the pilot's draws, which come from the
 * target.
 */
public final class Coverage {
  /** Coverage for an estimator that has no proposal. */
  public static final Coverage COMPLETE = new Coverage(new double[] {0});

  private final double[] logWeights;

  Coverage(double[] logWeights) {
    this.logWeights = logWeights.clone();
    Arrays.sort(this.logWeights);
  }

  /**
   * The target's mass at weights above {@code draws}, which that many draws are unlikely to meet.
   */
  public double missed(long draws) {
    double limit = Math.log((double) draws);
    return Arrays.stream(logWeights).filter(weight -> weight > limit).count()
        / (double) logWeights.length;
  }

  /** The coverage that {@code factor} times as many draws would have. */
  public Coverage widened(double factor) {
    return new Coverage(
        Arrays.stream(logWeights).map(weight -> weight - Math.log(factor)).toArray());
  }

  /** The mean root of the weights: a measure of variance that one weight does not swamp. */
  double roughness() {
    return Arrays.stream(logWeights)
        .map(weight -> Math.exp(Math.min(weight, 50) / 2))
        .average()
        .orElseThrow();
  }
}
