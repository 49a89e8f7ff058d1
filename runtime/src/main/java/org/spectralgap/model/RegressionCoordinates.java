package org.spectralgap.model;

import java.util.Arrays;
import org.spectralgap.spi.Coordinates;

/**
 * The columns of β, then the Cholesky factor of Σ with its diagonal on the log scale. With one
 * response that is (β, log σ).
 */
record RegressionCoordinates(int predictors, int responses)
    implements Coordinates<RegressionState> {
  /** Beyond this log σ, σ² is not a positive, finite number. */
  private static final double MAX_LOG = 350;

  @Override
  public double[] flatten(RegressionState state) {
    state.requireShape(predictors, responses);
    double[] point = new double[length()];
    int next = predictors * responses;
    for (int k = 0; k < responses; k++) {
      System.arraycopy(state.columns[k], 0, point, k * predictors, predictors);
      for (int i = 0; i < k; i++) {
        point[next++] = state.root.get(i, k);
      }
      point[next++] = Math.log(state.root.get(k, k));
    }
    return point;
  }

  @Override
  public RegressionState restore(double[] point) {
    if (point.length != length()) {
      throw new IllegalArgumentException(
          "a point must have " + length() + " coordinates, but has " + point.length);
    }
    double[][] columns = new double[responses][];
    double[][] rows = new double[responses][responses];
    int next = predictors * responses;
    for (int k = 0; k < responses; k++) {
      columns[k] = Arrays.copyOfRange(point, k * predictors, (k + 1) * predictors);
      for (int i = 0; i < k; i++) {
        rows[i][k] = point[next++];
      }
      rows[k][k] = Math.exp(Math.max(-MAX_LOG, Math.min(point[next++], MAX_LOG)));
    }
    return new RegressionState(columns, new UpperTriangle(rows));
  }

  /** |∂Σ/∂R| is 2ᵈ Π Rₖₖ^(d − k), counting k from 0, and each logarithm adds one power. */
  @Override
  public double logJacobian(RegressionState state) {
    double sum = 0;
    for (int k = 0; k < responses; k++) {
      sum -= Math.log(2) + (responses - k + 1) * Math.log(state.root.get(k, k));
    }
    return sum;
  }

  private int length() {
    return predictors * responses + responses * (responses + 1) / 2;
  }
}
