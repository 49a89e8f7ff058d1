package org.spectralgap.distribution;

import java.util.function.DoubleUnaryOperator;

/** A smooth function, tabulated as one polynomial of degree 7 between each pair of knots. */
final class PiecewisePolynomial {
  private static final int TERMS = 8;

  /** For each piece, the coefficients of the powers of the distance from its middle. */
  private final double[] coefficients;

  /** Interpolates at each piece's Chebyshev nodes. */
  PiecewisePolynomial(DoubleUnaryOperator function, double[] knots) {
    coefficients = new double[TERMS * (knots.length - 1)];
    double[] cosines = new double[TERMS];
    for (int i = 0; i < TERMS; i++) {
      cosines[i] = Math.cos(Math.PI * (i + 0.5) / TERMS);
    }
    double[] nodes = new double[TERMS];
    double[] values = new double[TERMS];
    for (int piece = 0; piece + 1 < knots.length; piece++) {
      double middle = (knots[piece] + knots[piece + 1]) / 2;
      for (int i = 0; i < TERMS; i++) {
        double x = middle + (middle - knots[piece]) * cosines[i];
        nodes[i] = x - middle;
        values[i] = function.applyAsDouble(x);
      }
      toCoefficients(nodes, values);
      System.arraycopy(values, 0, coefficients, TERMS * piece, TERMS);
    }
  }

  /** Björck and Pereyra (1970): divided differences, then Newton's form multiplied out. */
  private static void toCoefficients(double[] nodes, double[] values) {
    for (int order = 1; order < TERMS; order++) {
      for (int i = TERMS - 1; i >= order; i--) {
        values[i] = (values[i] - values[i - 1]) / (nodes[i] - nodes[i - order]);
      }
    }
    for (int order = TERMS - 2; order >= 0; order--) {
      for (int i = order; i < TERMS - 1; i++) {
        values[i] -= nodes[order] * values[i + 1];
      }
    }
  }

  /** The value at distance {@code x} from the middle of a piece, by Estrin's scheme. */
  double value(int piece, double x) {
    double[] c = coefficients;
    int i = TERMS * piece;
    double square = x * x;
    double low = (c[i] + c[i + 1] * x) + square * (c[i + 2] + c[i + 3] * x);
    double high = (c[i + 4] + c[i + 5] * x) + square * (c[i + 6] + c[i + 7] * x);
    return low + square * square * high;
  }
}
