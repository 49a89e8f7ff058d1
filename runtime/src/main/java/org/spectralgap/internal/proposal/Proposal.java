package org.spectralgap.internal.proposal;

import org.spectralgap.internal.chain.Chain;

/**
 * Where an importance estimator's trajectories start.
 *
 * @param <A> the variable proposed
 */
public interface Proposal<U, V, A> {
  /**
   * A starting value, and the log density that its weight is divided by. That is +∞ for a draw that
   * was dropped: its weight is 0, and its value is a harmless stand-in.
   */
  record Start<A>(A value, double logDensity) {}

  /** Draws a start, at a cost of at most one conditional draw. */
  Start<A> draw(Chain<U, V> chain, long key);

  /** The log density at a value within the sampler's support. */
  double logDensity(Chain<U, V> chain, A value);
}
