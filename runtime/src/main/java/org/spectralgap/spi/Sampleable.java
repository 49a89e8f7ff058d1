package org.spectralgap.spi;

import java.util.random.RandomGenerator;

/**
 * Something to draw from.
 *
 * @param <T> the type of a draw
 */
@FunctionalInterface
public interface Sampleable<T> {
  /**
   * Draws a value, with {@code random} as the only source of randomness. The value must not change
   * afterwards, so return a new array each time.
   */
  T sample(RandomGenerator random);
}
