package org.spectralgap.internal.numeric;

/** Checks on parameters. Each builds its message only on failure, as it runs at every step. */
public final class Require {
  private Require() {}

  public static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " must be finite, but is " + value);
    }
    return value;
  }

  public static double positive(String name, double value) {
    if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(name + " must be positive and finite, but is " + value);
    }
    return value;
  }

  public static double[] finiteCopy(String name, double[] values) {
    double[] copy = values.clone();
    for (int i = 0; i < copy.length; i++) {
      if (!Double.isFinite(copy[i])) {
        throw new IllegalArgumentException(name + "[" + i + "] must be finite, but is " + copy[i]);
      }
    }
    return copy;
  }

  public static void length(String name, int length, int expected) {
    if (length != expected) {
      throw new IllegalArgumentException(
          name + " must have length " + expected + ", but has length " + length);
    }
  }
}
