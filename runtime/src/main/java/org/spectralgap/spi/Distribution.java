package org.spectralgap.spi;

/**
 * Something to draw from whose density is known.
 *
 * @param <T> the type of a draw
 */
public interface Distribution<T> extends Sampleable<T> {
  /**
   * The log of the normalised density, or of the mass when the values are discrete. It is negative
   * infinity off the support.
   */
  double logDensity(T value);
}
