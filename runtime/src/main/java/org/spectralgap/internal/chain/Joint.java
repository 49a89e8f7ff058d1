package org.spectralgap.internal.chain;

/** A latent, and the state that was drawn from it. */
public record Joint<U, V>(U state, V latent) {
  /** Takes one step from {@code state}. */
  public static <U, V> Joint<U, V> after(Chain<U, V> chain, U state, long key) {
    V latent = chain.toLatent(state, key);
    return new Joint<>(chain.toState(latent, key), latent);
  }
}
