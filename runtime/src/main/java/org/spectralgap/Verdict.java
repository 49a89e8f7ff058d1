package org.spectralgap;

/** What a run concluded. */
public enum Verdict {
  /** The upper bound on λ₁ is at or under the threshold. */
  PASS,
  /** The lower bound on λ₁ is over the threshold. */
  TOO_SLOW,
  /** The run ended with the threshold inside the interval. */
  INCONCLUSIVE,
  /** The sampler breaks its contract, so no bound means anything. */
  INVALID,
  /** The sampler threw, hung or ended the JVM. */
  ERROR,
  /** No threshold was given. */
  ESTIMATED
}
