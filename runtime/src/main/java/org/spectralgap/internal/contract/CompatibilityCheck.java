package org.spectralgap.internal.contract;

import java.util.List;
import org.spectralgap.internal.chain.Chain;
import org.spectralgap.internal.chain.Guard;
import org.spectralgap.internal.chain.Joint;
import org.spectralgap.internal.finding.Text;
import org.spectralgap.spi.Distribution;

/**
 * Tests exactly that two densities are the conditionals of one joint distribution. If they are, log
 * π(u | v) − log π(v | u) splits as f(u) − g(v), so its mixed difference over four points is 0.
 */
final class CompatibilityCheck {
  /** Far above the rounding error of a density, and far below any mistake in a formula. */
  private static final double ABSOLUTE_TOLERANCE = 1e-3;

  private static final double RELATIVE_TOLERANCE = 1e-6;

  /** One failure could be a value that rounding put on the edge of a support. */
  private static final int FAILURES_TO_REFUSE = 3;

  /** Between these logs, a density that was computed outside logs has lost digits to underflow. */
  private static final double UNDERFLOW_STARTS = -700;

  private static final double UNDERFLOW_ENDS = -750;

  private CompatibilityCheck() {}

  static <U, V> void run(Chain<U, V> chain, List<List<Joint<U, V>>> paths) {
    List<Joint<U, V>> points = paths.stream().flatMap(List::stream).toList();
    int n = points.size();
    List<Distribution<U>> states =
        points.stream().map(point -> chain.states().density(point.latent())).toList();
    List<Distribution<V>> latents =
        points.stream().map(point -> chain.latents().density(point.state())).toList();
    double[][] split = new double[n][n];
    double[][] size = new double[n][n];
    int unreachable = 0;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        double ofState = Guard.logDensityOfStranger(states.get(j), points.get(i).state());
        double ofLatent = Guard.logDensityOfStranger(latents.get(i), points.get(j).latent());
        split[i][j] = usable(ofState) && usable(ofLatent) ? ofState - ofLatent : Double.NaN;
        size[i][j] = Math.abs(ofState) + Math.abs(ofLatent);
        unreachable += i == j && ofLatent == Double.NEGATIVE_INFINITY ? 1 : 0;
      }
    }
    if (unreachable >= FAILURES_TO_REFUSE) {
      throw Incompatibility.of(
          chain.kind(),
          "a state drawn from a latent gave that latent zero density in "
              + unreachable
              + " of "
              + n
              + " steps");
    }
    int failures = 0;
    double worst = 0;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        double defect = Math.abs(split[i][i] - split[i][j] - split[j][i] + split[j][j]);
        if (defect
            > ABSOLUTE_TOLERANCE
                + RELATIVE_TOLERANCE * (size[i][i] + size[i][j] + size[j][i] + size[j][j])) {
          failures++;
          worst = Math.max(worst, defect);
        }
      }
    }
    if (failures >= FAILURES_TO_REFUSE) {
      throw Incompatibility.of(
          chain.kind(),
          "a four-point identity of their log densities is off by up to " + Text.number(worst));
    }
  }

  private static boolean usable(double logDensity) {
    return Double.isFinite(logDensity)
        && (logDensity > UNDERFLOW_STARTS || logDensity < UNDERFLOW_ENDS);
  }
}
