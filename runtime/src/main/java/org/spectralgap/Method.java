package org.spectralgap;

/** How the power sums behind the upper bound are estimated. */
public enum Method {
  /** Tries the methods that apply on a small share of the budget, then uses the tightest. */
  AUTO,
  /** Algorithms 1 and 1S of Qin, Hobert and Khare (2019). Needs the latent's density. */
  LATENT,
  /** Algorithms 2 and 2S of Qin, Hobert and Khare (2019). Needs the state's density. */
  STATE,
  /** Two runs on the same random numbers. Needs either density; tightest with smooth draws. */
  COUPLED,
  /** Jacobians at fixed points of the chain's random map. Needs {@code isSmooth()}, no density. */
  PATHWISE
}
