package org.spectralgap.internal.space;

import java.util.function.UnaryOperator;

/**
 * Arithmetic on bare arrays, for code that runs at every step. Commons Math's vectors copy their
 * data at each operation, which costs as much as a small sampler's step.
 */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** a + scale × b, as a new array. */
  public static double[] plus(double[] a, double scale, double[] b) {
    double[] sum = a.clone();
    addTo(sum, scale, b);
    return sum;
  }

  /** Adds scale × b to a. */
  public static void addTo(double[] a, double scale, double[] b) {
    for (int i = 0; i < a.length; i++) {
      a[i] += scale * b[i];
    }
  }

  /** The product of a matrix, given by its rows, and a vector. */
  public static double[] times(double[][] rows, double[] vector) {
    double[] product = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      product[i] = dot(rows[i], vector);
    }
    return product;
  }

  /** The mean of a_i b_iᵀ. */
  public static double[][] meanOuterProduct(double[][] a, double[][] b) {
    double[][] mean = new double[a[0].length][b[0].length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < mean.length; j++) {
        addTo(mean[j], a[i][j] / a.length, b[i]);
      }
    }
    return mean;
  }

  /** Entry {@code index} of each row. */
  public static double[] column(double[][] rows, int index) {
    double[] column = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      column[i] = rows[i][index];
    }
    return column;
  }

  /** Applies {@code map} to each row. */
  public static double[][] map(double[][] rows, UnaryOperator<double[]> map) {
    double[][] mapped = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      mapped[i] = map.apply(rows[i]);
    }
    return mapped;
  }
}
