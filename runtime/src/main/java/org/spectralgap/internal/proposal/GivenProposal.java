package org.spectralgap.internal.proposal;

import org.spectralgap.internal.chain.Chain;
import org.spectralgap.internal.chain.Guard;
import org.spectralgap.internal.chain.PerThread;
import org.spectralgap.internal.chain.View;
import org.spectralgap.internal.finding.Code;
import org.spectralgap.spi.Distribution;

/** The proposal that the sampler supplies. */
final class GivenProposal<U, V, A, B> implements Proposal<U, V, A> {
  private final View<U, V, A, B> view;
  private final PerThread<U, V, Distribution<A>> distributions;

  GivenProposal(View<U, V, A, B> view) {
    this.view = view;
    distributions = new PerThread<>(chain -> view.own(chain).proposal().orElseThrow());
  }

  @Override
  public Start<A> draw(Chain<U, V> chain, long key) {
    Distribution<A> distribution = distributions.of(chain);
    A value = view.own(chain).propose(distribution, key);
    return new Start<>(value, Guard.logDensityOfDraw(distribution, value, view.side().proposal()));
  }

  @Override
  public double logDensity(Chain<U, V> chain, A value) {
    return Guard.logDensityOfStranger(distributions.of(chain), value);
  }

  /** The log density at a draw from the warm chain, where it must not be zero. */
  double logDensityOfTypical(Chain<U, V> chain, A value) {
    double logDensity = logDensity(chain, value);
    if (logDensity == Double.NEGATIVE_INFINITY) {
      throw Code.PROPOSAL_MISSES_SUPPORT.violation(
          view.side().proposal()
              + " has zero density at a "
              + view.side().noun()
              + " that the chain visits.",
          "Give a proposal that covers the whole support, or remove it to have one fitted.");
    }
    return logDensity;
  }
}
