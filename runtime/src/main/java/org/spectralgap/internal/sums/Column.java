package org.spectralgap.internal.sums;

import org.spectralgap.internal.estimator.Estimator;

/** The sums of each part of the terms at one k. */
public record Column(int k, Moments excess, Moments weight, Moments parted) {
  /** A column with nothing in it. */
  public Column(int k) {
    this(k, new Moments(), new Moments(), new Moments());
  }

  /** Adds one replicate's term. */
  public void add(Estimator.Term term) {
    excess.add(term.excess());
    weight.add(term.weight());
    parted.add(term.parted());
  }

  void merge(Column other) {
    excess.merge(other.excess);
    weight.merge(other.weight);
    parted.merge(other.parted);
  }

  public long count() {
    return excess.count();
  }
}
