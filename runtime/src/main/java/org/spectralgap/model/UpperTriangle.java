package org.spectralgap.model;

import java.util.Arrays;
import org.spectralgap.internal.numeric.Cholesky;
import org.spectralgap.internal.numeric.Vectors;

/**
 * An upper triangular R with a positive diagonal, standing for the matrix RᵀR. An operation on a
 * vector of length m uses the leading m × m block, overwrites the vector and returns it.
 *
 * <p>A {@link Cholesky} is made once from a checked matrix and used often. This is made at every
 * step without forming the matrix, and gives access to its blocks.
 */
final class UpperTriangle {
  /** Stands in for a length that rounds to 0, so that nothing divides by it. */
  private static final double LEAST_LENGTH = 1e-150;

  private final double[][] rows;

  /** Takes over a square array, which the caller must not change. */
  UpperTriangle(double[][] rows) {
    this.rows = rows;
  }

  /**
   * The factor of Aᵀ diag(weights) A, by modified Gram–Schmidt on the columns of A. Forming the
   * product first would square the condition number, which one heavy weight or two nearly collinear
   * columns make large. Rows beyond the last weight have weight 1.
   */
  static UpperTriangle ofColumns(double[][] columns, double[] weights) {
    double[] roots = new double[columns[0].length];
    for (int i = 0; i < roots.length; i++) {
      roots[i] = i < weights.length ? Math.sqrt(weights[i]) : 1;
    }
    double[][] rows = new double[columns.length][columns.length];
    double[][] basis = new double[columns.length][];
    for (int j = 0; j < columns.length; j++) {
      double[] rest = new double[roots.length];
      double[] column = columns[j];
      for (int i = 0; i < rest.length; i++) {
        rest[i] = roots[i] * column[i];
      }
      for (int k = 0; k < j; k++) {
        double[] earlier = basis[k];
        rows[k][j] = Vectors.dot(earlier, rest) / rows[k][k];
        double share = rows[k][j] / rows[k][k];
        for (int i = 0; i < rest.length; i++) {
          rest[i] -= share * earlier[i];
        }
      }
      rows[j][j] = Math.max(Math.sqrt(Vectors.dot(rest, rest)), LEAST_LENGTH);
      basis[j] = rest;
    }
    return new UpperTriangle(rows);
  }

  /** The transpose of a Cholesky factor. */
  static UpperTriangle of(Cholesky lower) {
    double[][] rows = new double[lower.dimension()][lower.dimension()];
    for (int i = 0; i < rows.length; i++) {
      for (int j = i; j < rows.length; j++) {
        rows[i][j] = lower.get(j, i);
      }
    }
    return new UpperTriangle(rows);
  }

  int size() {
    return rows.length;
  }

  double get(int row, int column) {
    return rows[row][column];
  }

  /** The entries of a column from one row up to, but not including, another. */
  double[] column(int column, int from, int to) {
    double[] entries = new double[to - from];
    Arrays.setAll(entries, i -> rows[from + i][column]);
    return entries;
  }

  /** The log of the product of the diagonal from one row up to, but not including, another. */
  double logDeterminant(int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += Math.log(rows[i][i]);
    }
    return sum;
  }

  /** The first column that is a combination of those before it, to a relative tolerance, or −1. */
  int firstDependentColumn(double tolerance) {
    for (int j = 0; j < rows.length; j++) {
      double[] column = column(j, 0, j + 1);
      double length = Math.sqrt(Vectors.dot(column, column));
      if (!(rows[j][j] > Math.max(tolerance * length, LEAST_LENGTH))) {
        return j;
      }
    }
    return -1;
  }

  /** Rx. */
  double[] times(double[] x) {
    for (int i = 0; i < x.length; i++) {
      x[i] = rows[i][i] * x[i] + beyondDiagonal(i, x);
    }
    return x;
  }

  /** R⁻¹x. */
  double[] solve(double[] x) {
    for (int i = x.length - 1; i >= 0; i--) {
      x[i] = (x[i] - beyondDiagonal(i, x)) / rows[i][i];
    }
    return x;
  }

  /** R⁻ᵀx. */
  double[] transposeSolve(double[] x) {
    for (int i = 0; i < x.length; i++) {
      x[i] /= rows[i][i];
      for (int j = i + 1; j < x.length; j++) {
        x[j] -= rows[i][j] * x[i];
      }
    }
    return x;
  }

  private double beyondDiagonal(int row, double[] x) {
    double sum = 0;
    for (int j = row + 1; j < x.length; j++) {
      sum += rows[row][j] * x[j];
    }
    return sum;
  }
}
