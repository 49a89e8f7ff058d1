package org.spectralgap.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.spectralgap.internal.numeric.Cholesky;
import org.spectralgap.internal.numeric.Vectors;

/**
 * The state (β, Σ) of a {@link ScaleMixtureRegression}. It is immutable. Densities are those of the
 * entries of β, and of Σ on and below its diagonal.
 */
public final class RegressionState {
  /** The columns of β: one array for each response. */
  final double[][] columns;

  /** The factor of Σ. */
  final UpperTriangle root;

  RegressionState(double[][] columns, UpperTriangle root) {
    this.columns = columns;
    this.root = root;
  }

  /**
   * A state of the caller's choosing.
   *
   * @param coefficients β, with a row for each column of x and a column for each response
   * @param scale Σ, which must be symmetric and positive definite
   */
  public static RegressionState of(double[][] coefficients, double[][] scale) {
    UpperTriangle root = UpperTriangle.of(new Cholesky("scale", scale));
    return new RegressionState(
        DesignMatrix.columns("coefficients", coefficients, scale.length), root);
  }

  /** A copy of β, with a row for each column of x and a column for each response. */
  public double[][] coefficients() {
    double[][] rows = new double[columns[0].length][columns.length];
    for (int j = 0; j < rows.length; j++) {
      for (int k = 0; k < columns.length; k++) {
        rows[j][k] = columns[k][j];
      }
    }
    return rows;
  }

  /** A copy of Σ. With one response its only entry is σ². */
  public double[][] scale() {
    int d = columns.length;
    double[][] scale = new double[d][d];
    for (int j = 0; j < d; j++) {
      for (int k = 0; k < d; k++) {
        scale[j][k] = Vectors.dot(root.column(j, 0, d), root.column(k, 0, d));
      }
    }
    return scale;
  }

  /** Refuses a state that belongs to a model of another size. */
  void requireShape(int predictors, int responses) {
    if (columns[0].length != predictors || columns.length != responses) {
      throw new IllegalArgumentException(
          "the data call for "
              + predictors
              + " by "
              + responses
              + " coefficients, but the state has "
              + columns[0].length
              + " by "
              + columns.length);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RegressionState that
        && Arrays.deepEquals(columns, that.columns)
        && Arrays.deepEquals(scale(), that.scale());
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.deepHashCode(columns) + Arrays.deepHashCode(scale());
  }

  @Override
  public String toString() {
    return "coefficients "
        + Arrays.deepToString(coefficients())
        + ", scale "
        + Arrays.deepToString(scale());
  }
}
