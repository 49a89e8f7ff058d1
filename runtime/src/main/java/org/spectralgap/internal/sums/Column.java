package org.spectralgap.internal.sums;

import org.spectralgap.internal.estimator.Estimator;

/** The sums of the terms and of the weights at one k. */
public record Column(int k, Moments excess, Moments weight) {
  /** A column with nothing in it. */
  public Column(int k) {
    this(k, new Moments(), new Moments());
  }

  /** Adds one replicate's term. */
  public void add(Estimator.Term term) {
    excess.add(term.excess());
    weight.add(term.weight());
  }

  public long count() {
    return excess.count();
  }
}
