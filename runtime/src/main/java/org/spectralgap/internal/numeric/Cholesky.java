package org.spectralgap.internal.numeric;

/**
 * The lower triangular L with LLᵀ = A. Each operation overwrites its argument and returns it.
 *
 * <p>Commons Math's version has no single triangular solve, which a draw needs, and its absolute
 * threshold refuses a sound matrix whose variables have very unequal scales.
 */
public final class Cholesky {
  /** On the scale of a correlation: above what inverting a matrix leaves, below any mistake. */
  private static final double ASYMMETRY = 1e-6;

  /** A pivot under this share of its diagonal entry is rounding error, so A is singular. */
  private static final double LEAST_PIVOT = 1e-14;

  private final double[][] rows;
  private final double[] reciprocalDiagonal;

  /** Factorises a matrix, which errors call {@code name}. */
  public Cholesky(String name, double[][] matrix) {
    requireSymmetric(name, matrix);
    rows = new double[matrix.length][];
    reciprocalDiagonal = new double[matrix.length];
    for (int i = 0; i < rows.length; i++) {
      double[] row = new double[i + 1];
      for (int j = 0; j < i; j++) {
        double entry = (matrix[i][j] + matrix[j][i]) / 2;
        row[j] = (entry - Vectors.dot(row, rows[j], j)) * reciprocalDiagonal[j];
      }
      double pivot = matrix[i][i] - Vectors.dot(row, row, i);
      if (!(pivot > LEAST_PIVOT * Math.abs(matrix[i][i]))) {
        throw new IllegalArgumentException(
            name
                + " must be positive definite, but is singular or indefinite from row "
                + i
                + " (counting from 0)");
      }
      row[i] = Math.sqrt(pivot);
      reciprocalDiagonal[i] = 1 / row[i];
      rows[i] = row;
    }
  }

  private static void requireSymmetric(String name, double[][] matrix) {
    if (matrix.length == 0) {
      throw new IllegalArgumentException(name + " must have at least one row");
    }
    for (int i = 0; i < matrix.length; i++) {
      if (matrix[i].length != matrix.length) {
        throw new IllegalArgumentException(
            name
                + " must be square, but has "
                + matrix.length
                + " rows, and row "
                + i
                + " has length "
                + matrix[i].length);
      }
      for (int j = 0; j < matrix.length; j++) {
        if (!Double.isFinite(matrix[i][j])) {
          throw new IllegalArgumentException(
              name + "[" + i + "][" + j + "] must be finite, but is " + matrix[i][j]);
        }
        if (j < i
            && matrix[i][j] != matrix[j][i]
            && Math.abs(matrix[i][j] - matrix[j][i])
                > ASYMMETRY * Math.sqrt(matrix[i][i]) * Math.sqrt(matrix[j][j])) {
          throw new IllegalArgumentException(
              name
                  + " must be symmetric, but ["
                  + i
                  + "]["
                  + j
                  + "] is "
                  + matrix[i][j]
                  + " and ["
                  + j
                  + "]["
                  + i
                  + "] is "
                  + matrix[j][i]);
        }
      }
    }
  }

  public int dimension() {
    return rows.length;
  }

  /** The entry of L at a column that is not beyond the row's diagonal. */
  public double get(int row, int column) {
    return rows[row][column];
  }

  /** log det L, which is half of log det A. */
  public double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < rows.length; i++) {
      sum += Math.log(rows[i][i]);
    }
    return sum;
  }

  /** Lx. */
  public double[] times(double[] x) {
    for (int i = rows.length - 1; i >= 0; i--) {
      x[i] = Vectors.dot(rows[i], x, i + 1);
    }
    return x;
  }

  /** Lᵀx. */
  public double[] transposeTimes(double[] x) {
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      double entry = x[i];
      for (int j = 0; j < i; j++) {
        x[j] += row[j] * entry;
      }
      x[i] = row[i] * entry;
    }
    return x;
  }

  /** L⁻¹x. */
  public double[] solve(double[] x) {
    for (int i = 0; i < rows.length; i++) {
      x[i] = (x[i] - Vectors.dot(rows[i], x, i)) * reciprocalDiagonal[i];
    }
    return x;
  }

  /** L⁻ᵀx. */
  public double[] transposeSolve(double[] x) {
    for (int i = rows.length - 1; i >= 0; i--) {
      double[] row = rows[i];
      double entry = x[i] * reciprocalDiagonal[i];
      for (int j = 0; j < i; j++) {
        x[j] -= row[j] * entry;
      }
      x[i] = entry;
    }
    return x;
  }
}
