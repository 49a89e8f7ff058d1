package org.spectralgap.internal.proposal;

import java.util.random.RandomGenerator;
import org.spectralgap.internal.chain.Chain;
import org.spectralgap.internal.chain.View;
import org.spectralgap.internal.space.FittedT;
import org.spectralgap.internal.space.Spread;
import org.spectralgap.spi.Coordinates;

/**
 * A fitted t, for its tails and its smoothness, mixed with the sampler's conditionals, for their
 * support and their modes. A draw from the t is dropped unless it is known to be valid and lies
 * within reach of what the chain has visited, so the sampler never sees a wild state.
 */
final class Blend<U, V, A, B> implements Proposal<U, V, A> {
  /**
   * The t is cut off this many ranges beyond the visited range: some 15 standard deviations out.
   */
  private static final double REACH = 1.5;

  private final View<U, V, A, B> view;
  private final Mixture<U, V, A, B> mixture;
  private final FittedT t;
  private final double share;
  private final Spread[] visited;
  private final A standIn;

  /** Gives the t a weight of {@code share}. */
  Blend(
      View<U, V, A, B> view,
      Mixture<U, V, A, B> mixture,
      FittedT t,
      double share,
      Spread[] visited,
      A standIn) {
    this.view = view;
    this.mixture = mixture;
    this.t = t;
    this.share = share;
    this.visited = visited;
    this.standIn = standIn;
  }

  @Override
  public Start<A> draw(Chain<U, V> chain, long key) {
    RandomGenerator random = chain.random(key);
    if (random.nextDouble() >= share) {
      Start<A> start = mixture.draw(chain, key);
      return new Start<>(start.value(), logDensity(chain, start.value(), start.logDensity()));
    }
    double[] point = t.sample(random);
    if (point != null && withinReach(point)) {
      A value = coordinates(chain).restore(point);
      double logDensity = logDensity(chain, value);
      if (logDensity > Double.NEGATIVE_INFINITY) {
        return new Start<>(value, logDensity);
      }
    }
    return new Start<>(standIn, Double.POSITIVE_INFINITY);
  }

  @Override
  public double logDensity(Chain<U, V> chain, A value) {
    return logDensity(chain, value, mixture.logDensity(chain, value));
  }

  /** The log density, given the mixture's. */
  double logDensity(Chain<U, V> chain, A value, double ofMixture) {
    if (ofMixture == Double.NEGATIVE_INFINITY) {
      // No conditional vouches for the value, so it may be off the support.
      return ofMixture;
    }
    Coordinates<A> coordinates = coordinates(chain);
    double[] point = coordinates.flatten(value);
    double ofT =
        withinReach(point)
            ? t.logDensity(point) + coordinates.logJacobian(value)
            : Double.NEGATIVE_INFINITY;
    double top = Math.max(ofT, ofMixture);
    return top + Math.log(share * Math.exp(ofT - top) + (1 - share) * Math.exp(ofMixture - top));
  }

  private Coordinates<A> coordinates(Chain<U, V> chain) {
    return view.own(chain).coordinates(standIn).orElseThrow();
  }

  private boolean withinReach(double[] point) {
    if (point.length != visited.length) {
      return false;
    }
    for (int j = 0; j < point.length; j++) {
      double margin = REACH * (visited[j].max() - visited[j].min());
      if (point[j] < visited[j].min() - margin || point[j] > visited[j].max() + margin) {
        return false;
      }
    }
    return true;
  }
}
