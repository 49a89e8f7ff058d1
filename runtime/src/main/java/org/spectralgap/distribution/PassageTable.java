package org.spectralgap.distribution;

import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * A passage time's quantile as a function of the normal score and the drift, tabulated to rounding.
 *
 * <p>The published samplers choose a root or reject, so their draws jump with the drift, and
 * solving for each quantile takes about ten times as long as a look-up. The plane is cut into
 * cells, each fitted with one polynomial when it is first needed. Cells where the fit falls short,
 * and points beyond the cells, are solved for. A value does not depend on what was asked before.
 */
final class PassageTable {
  /** Chebyshev nodes along each side of a cell. The polynomial's total degree is one less. */
  private static final int NODES = 12;

  /** The most that the terms left out may add up to, which bounds the jump between cells. */
  private static final double TOLERANCE = 5e-14;

  /** All but one draw in 16,000 has a score within this. */
  private static final int MAX_SCORE = 4;

  private static final int CELLS_PER_UNIT_SCORE = 4;
  private static final int COLUMNS = 2 * MAX_SCORE * CELLS_PER_UNIT_SCORE;

  /** Drifts beyond this are too rare to tabulate. */
  private static final double MAX_DRIFT = 0x1p14;

  /** A row is the exponent and the first two bits of the significand of drift + offset. */
  private static final int ROW_SHIFT = 50;

  /** Marks a cell that no polynomial fits. */
  private static final double[] UNFIT = {};

  /** Tₖ at node i, which is cos(kπ(i + ½) / NODES). Row 1 is the nodes themselves. */
  private static final double[][] CHEBYSHEV = new double[NODES][NODES];

  /** The coefficient of xⁱ in Tₖ. */
  private static final double[][] POWERS = new double[NODES][NODES];

  static {
    POWERS[0][0] = 1;
    POWERS[1][1] = 1;
    for (int k = 0; k < NODES; k++) {
      for (int i = 0; i < NODES; i++) {
        CHEBYSHEV[k][i] = Math.cos(Math.PI * (k * (2 * i + 1) % (4 * NODES)) / (2 * NODES));
        if (k > 1) {
          POWERS[k][i] = (i > 0 ? 2 * POWERS[k - 1][i - 1] : 0) - POWERS[k - 2][i];
        }
      }
    }
  }

  private final PassageTime law;
  private final double offset;
  private final long firstRow;

  /** The quantile at a cell's centre, then the coefficients of the log of the ratio to it. */
  private final AtomicReferenceArray<double[]> cells;

  /** The offset is a power of 2: rows are even in the drift below it, and in its log above. */
  PassageTable(PassageTime law, double offset) {
    this.law = law;
    this.offset = offset;
    firstRow = row(0);
    cells = new AtomicReferenceArray<>((int) (row(MAX_DRIFT) - firstRow + 1) * COLUMNS);
  }

  /** The quantile at Φ(score). */
  double quantile(double score, double drift) {
    double position = (score + MAX_SCORE) * CELLS_PER_UNIT_SCORE;
    if (!(position >= 0 && position < COLUMNS && drift < MAX_DRIFT)) {
      return law.quantile(score, drift);
    }
    long row = row(drift);
    int column = (int) position;
    double low = Double.longBitsToDouble(row << ROW_SHIFT) - offset;
    double high = Double.longBitsToDouble((row + 1) << ROW_SHIFT) - offset;
    int index = (int) (row - firstRow) * COLUMNS + column;
    double[] cell = cells.get(index);
    if (cell == null) {
      cell = fit(column, low, high);
      cells.set(index, cell);
    }
    if (cell.length == 0) {
      return law.quantile(score, drift);
    }
    double across = 2 * (position - column) - 1;
    double along = 2 * (drift - low) / (high - low) - 1;
    return cell[0] * Math.exp(polynomial(cell, across, along));
  }

  private long row(double drift) {
    return Double.doubleToRawLongBits(drift + offset) >> ROW_SHIFT;
  }

  /** Horner's rule in both variables, on four powers of v at once so that none waits. */
  private static double polynomial(double[] cell, double u, double v) {
    double sum = 0;
    int next = 1;
    for (int terms = 4; terms <= NODES; terms += 4) {
      double a = 0;
      double b = 0;
      double c = 0;
      double d = 0;
      for (int i = 0; i < terms; i++, next += 4) {
        a = a * u + cell[next];
        b = b * u + cell[next + 1];
        c = c * u + cell[next + 2];
        d = d * u + cell[next + 3];
      }
      sum = (((sum * v + a) * v + b) * v + c) * v + d;
    }
    return sum;
  }

  private double[] fit(int column, double low, double high) {
    double middle = (column + 0.5) / CELLS_PER_UNIT_SCORE - MAX_SCORE;
    double centre = law.quantile(middle, (low + high) / 2);
    double[][] values = new double[NODES][NODES];
    for (int i = 0; i < NODES; i++) {
      for (int j = 0; j < NODES; j++) {
        double score = middle + CHEBYSHEV[1][i] / (2 * CELLS_PER_UNIT_SCORE);
        double drift = low + (high - low) * (1 + CHEBYSHEV[1][j]) / 2;
        values[i][j] = Math.log(law.quantile(score, drift) / centre);
      }
    }
    double[][] series = transform(transform(values, CHEBYSHEV, false), CHEBYSHEV, false);
    double leftOut = 0;
    for (int i = 0; i < NODES; i++) {
      for (int j = 0; j < NODES; j++) {
        series[i][j] *= (i == 0 ? 1.0 : 2.0) * (j == 0 ? 1.0 : 2.0) / (NODES * NODES);
        if (i + j >= NODES || Math.max(i, j) == NODES - 1) {
          leftOut += Math.abs(series[i][j]);
        }
        if (i + j >= NODES) {
          series[i][j] = 0;
        }
      }
    }
    return leftOut < TOLERANCE
        ? pack(centre, transform(transform(series, POWERS, true), POWERS, true))
        : UNFIT;
  }

  /** Applies a matrix or its transpose to each row, and returns the results as columns. */
  private static double[][] transform(double[][] rows, double[][] matrix, boolean transposed) {
    double[][] result = new double[NODES][NODES];
    for (int k = 0; k < NODES; k++) {
      for (int i = 0; i < NODES; i++) {
        for (int j = 0; j < NODES; j++) {
          result[k][i] += (transposed ? matrix[j][k] : matrix[k][j]) * rows[i][j];
        }
      }
    }
    return result;
  }

  /** Lays out the coefficient of uⁱvʲ in the order that {@link #polynomial} reads. */
  private static double[] pack(double centre, double[][] coefficients) {
    double[] cell = new double[1 + NODES * (NODES + 4) / 2];
    cell[0] = centre;
    int next = 1;
    for (int terms = 4; terms <= NODES; terms += 4) {
      for (int i = terms - 1; i >= 0; i--) {
        for (int j = NODES - terms + 3; j >= NODES - terms; j--) {
          cell[next++] = coefficients[i][j];
        }
      }
    }
    return cell;
  }
}
