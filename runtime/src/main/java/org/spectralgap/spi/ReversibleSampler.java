package org.spectralgap.spi;

/**
 * A reversible chain P with a transition density. It runs as the data augmentation chain P², so a
 * step is two transitions, and the bounds are reported for P.
 *
 * @param <U> the state
 */
public interface ReversibleSampler<U> extends DaSampler<U, U> {
  /** The distribution of the next state. */
  Distribution<U> transition(U state);

  @Override
  default Sampleable<U> latentGiven(U state) {
    return transition(state);
  }

  @Override
  default Sampleable<U> stateGiven(U latent) {
    return transition(latent);
  }
}
