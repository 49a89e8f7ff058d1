package org.spectralgap.distribution;

import java.util.function.DoubleUnaryOperator;

/**
 * Polynomials of degree 7 through Chebyshev nodes, for tabulating a smooth function in short
 * pieces. Each is held in a stretch of an array, as the coefficients of the powers of the distance
 * from the middle of its piece.
 */
final class Interpolant {
  static final int TERMS = 8;

  private Interpolant() {}

  /** One polynomial between each pair of knots, end to end. */
  static double[] tabulate(DoubleUnaryOperator function, double[] knots) {
    double[] table = new double[TERMS * (knots.length - 1)];
    for (int piece = 0; piece + 1 < knots.length; piece++) {
      double middle = (knots[piece] + knots[piece + 1]) / 2;
      double[] nodes = nodes(middle, middle - knots[piece]);
      double[] values = new double[TERMS];
      for (int i = 0; i < TERMS; i++) {
        values[i] = function.applyAsDouble(middle + nodes[i]);
      }
      System.arraycopy(fit(nodes, values), 0, table, TERMS * piece, TERMS);
    }
    return table;
  }

  /** The nodes' distances from the middle, rounded so that adding the middle is exact. */
  static double[] nodes(double middle, double halfWidth) {
    double[] nodes = new double[TERMS];
    for (int i = 0; i < TERMS; i++) {
      nodes[i] = (middle + halfWidth * Math.cos(Math.PI * (i + 0.5) / TERMS)) - middle;
    }
    return nodes;
  }

  /** Björck and Pereyra (1970): divided differences, then Newton's form multiplied out. */
  static double[] fit(double[] nodes, double[] values) {
    double[] c = values.clone();
    for (int order = 1; order < TERMS; order++) {
      for (int i = TERMS - 1; i >= order; i--) {
        c[i] = (c[i] - c[i - 1]) / (nodes[i] - nodes[i - order]);
      }
    }
    for (int order = TERMS - 2; order >= 0; order--) {
      for (int i = order; i < TERMS - 1; i++) {
        c[i] -= nodes[order] * c[i + 1];
      }
    }
    return c;
  }

  /** The value of the given polynomial of a table, by Estrin's scheme. */
  static double value(double[] table, int piece, double x) {
    int i = TERMS * piece;
    double square = x * x;
    double low = (table[i] + table[i + 1] * x) + square * (table[i + 2] + table[i + 3] * x);
    double high = (table[i + 4] + table[i + 5] * x) + square * (table[i + 6] + table[i + 7] * x);
    return low + square * square * high;
  }
}
