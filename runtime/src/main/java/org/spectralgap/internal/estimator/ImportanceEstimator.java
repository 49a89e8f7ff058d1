package org.spectralgap.internal.estimator;

import java.util.ArrayList;
import java.util.List;
import org.spectralgap.Method;
import org.spectralgap.internal.chain.Chain;
import org.spectralgap.internal.chain.Conditional;
import org.spectralgap.internal.chain.Keys;
import org.spectralgap.internal.chain.Side;
import org.spectralgap.internal.chain.View;
import org.spectralgap.internal.pilot.Pilot;
import org.spectralgap.internal.pilot.SlowMode;
import org.spectralgap.internal.proposal.Coverage;
import org.spectralgap.internal.proposal.Importance;
import org.spectralgap.internal.proposal.Proposal;
import org.spectralgap.spi.Distribution;

/**
 * The estimators that weigh a trajectory's start by its density at the end.
 *
 * <p>Alone, a trajectory gives Algorithms 1, 1S, 2 and 2S of Qin, Hobert and Khare (2019). Coupled,
 * two run on the same random numbers. Each start's weight under the other trajectory has mean
 * exactly 1, and subtracting it removes nearly all the noise once the two have drawn together.
 */
public final class ImportanceEstimator<U, V, A, B> implements Estimator<U, V> {
  /** A difference of weights near 1 keeps about this many digits. */
  private static final double ARITHMETIC = 1e-11;

  /** How far above the state's own rounding error a difference must be. */
  private static final double ROUNDING_MARGIN = 100;

  private final Importance<U, V, A, B> importance;
  private final int runners;
  private final double resolution;

  /** The paper's estimator on this side or, if {@code coupled}, the coupled one. */
  public ImportanceEstimator(
      Importance<U, V, A, B> importance, boolean coupled, Pilot<U, V> pilot) {
    this.importance = importance;
    runners = coupled ? 2 : 1;
    resolution = resolution(pilot);
  }

  /** The smallest relative difference between two trajectories that is more than rounding. */
  static double resolution(Pilot<?, ?> pilot) {
    return Math.max(
        ARITHMETIC, ROUNDING_MARGIN * pilot.slowMode().map(SlowMode::rounding).orElse(0.0));
  }

  @Override
  public Method method() {
    if (runners == 2) {
      return Method.COUPLED;
    }
    return importance.view().side() == Side.STATE ? Method.STATE : Method.LATENT;
  }

  @Override
  public Replicate<U, V> start(Chain<U, V> chain, long key) {
    return new Trajectories(chain, key);
  }

  @Override
  public double usualCost(List<Integer> powers) {
    return runners * (double) powers.get(powers.size() - 1);
  }

  @Override
  public long mostCost(List<Integer> powers) {
    return runners * (powers.get(powers.size() - 1) + 1L);
  }

  @Override
  public double resolution() {
    return resolution;
  }

  @Override
  public Coverage coverage() {
    return importance.coverage();
  }

  private final class Trajectories implements Replicate<U, V> {
    private final long key;
    private final List<Proposal.Start<A>> starts = new ArrayList<>(runners);
    private final List<A> current = new ArrayList<>(runners);
    private int steps;

    Trajectories(Chain<U, V> chain, long key) {
      this.key = key;
      for (int i = 0; i < runners; i++) {
        starts.add(importance.proposal().draw(chain, Keys.child(key, -1 - i)));
        current.add(starts.get(i).value());
      }
    }

    @Override
    public Term extendTo(Chain<U, V> chain, int k) {
      View<U, V, A, B> view = importance.view();
      Conditional<B, A> own = view.own(chain);
      double matched = 0;
      double crossed = 0;
      while (steps < k) {
        long step = Keys.child(key, steps++);
        for (int i = 0; i < runners; i++) {
          Distribution<A> conditional = own.density(view.cross(chain, current.get(i), step));
          if (steps == k) {
            matched += weight(own, conditional, starts.get(i));
            crossed += runners == 2 ? weight(own, conditional, starts.get(1 - i)) : 0;
          }
          current.set(i, own.draw(conditional, Keys.child(step, 3)));
        }
      }
      return runners == 2
          ? new Term((matched - crossed) / 2, crossed / 2)
          : new Term(matched - 1, matched);
    }

    private double weight(
        Conditional<B, A> own, Distribution<A> conditional, Proposal.Start<A> start) {
      return Math.exp(own.logDensity(conditional, start.value()) - start.logDensity());
    }
  }
}
