package org.spectralgap.spi;

/**
 * A one-to-one map from states onto unconstrained space, such as σ² ↦ log σ².
 *
 * @param <U> the state
 */
public interface Coordinates<U> {
  /** The coordinates of a state. */
  double[] flatten(U state);

  /** The inverse of {@link #flatten}: every point must give a valid state. */
  U restore(double[] point);

  /** log |det ∂flatten/∂state|, which is −log σ² for the map σ² ↦ log σ². */
  default double logJacobian(U state) {
    return 0;
  }
}
