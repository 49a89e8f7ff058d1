package org.spectralgap.model;

/** The latent of a regression that gives each observation a positive weight. */
final class Weights {
  private Weights() {}

  /** Returns the weights, or refuses them if they are not a latent for this many observations. */
  static double[] checked(double[] weights, int count) {
    if (weights.length != count) {
      throw new IllegalArgumentException(
          "there must be a latent weight for each of the "
              + count
              + " rows of x, but there are "
              + weights.length);
    }
    for (int i = 0; i < count; i++) {
      if (!(weights[i] > 0 && weights[i] < Double.POSITIVE_INFINITY)) {
        throw new IllegalArgumentException(
            "latent weight " + i + " must be positive and finite, but is " + weights[i]);
      }
    }
    return weights;
  }
}
