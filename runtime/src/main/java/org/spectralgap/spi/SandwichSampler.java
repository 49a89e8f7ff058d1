package org.spectralgap.spi;

import java.util.random.RandomGenerator;

/**
 * A data augmentation sampler with an extra move between its two draws, such as PX-DA.
 *
 * @param <U> the state
 * @param <V> the latent variable
 */
public interface SandwichSampler<U, V> extends DaSampler<U, V> {
  /**
   * A Markov step that is reversible with respect to the latent's marginal. It must leave its
   * argument unchanged.
   */
  V move(V latent, RandomGenerator random);
}
