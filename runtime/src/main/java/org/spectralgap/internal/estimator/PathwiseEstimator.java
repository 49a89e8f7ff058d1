package org.spectralgap.internal.estimator;

import java.util.List;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.spectralgap.Method;
import org.spectralgap.internal.chain.Chain;
import org.spectralgap.internal.chain.Keys;
import org.spectralgap.internal.pilot.Pilot;
import org.spectralgap.internal.proposal.Coverage;

/**
 * With the random numbers fixed, k steps are a map of the state. If it is smooth and has one fixed
 * point, with Jacobian J there, then 1 / |det(I − J)| has mean s_k.
 *
 * <p>When either assumption fails the estimate errs toward a PASS. So every replicate tests them,
 * and throws a {@link Doubt} at the first sign of trouble.
 */
public final class PathwiseEstimator<U, V> implements Estimator<U, V> {
  /** The most steps that {@link #probe} takes. */
  public static final int PROBE_COST = JumpProbe.COST + 1;

  /** Under this norm the term is the trace, to five digits, while the determinant nears 1. */
  private static final double TINY = 1e-5;

  /** The run makes one probe for jumps in about this many steps, at a cost of some 3%. */
  private static final int STEPS_PER_PROBE = 600;

  /** A second start needs about this many relaxation times to join the orbit. */
  private static final double JOINING = 5;

  private final Pilot<U, V> pilot;
  private final Frame<U, V> frame;
  private final double relaxation;

  /** Throws a {@link Doubt} if the sampler does not claim smoothness or has no coordinates. */
  public PathwiseEstimator(Chain<U, V> chain, Pilot<U, V> pilot) {
    if (!chain.claimsSmoothness()) {
      throw Doubt.unavailable(
          "isSmooth() is false",
          "If every draw is a smooth function of its parameters, return true from isSmooth()."
              + " Otherwise use another method.");
    }
    this.pilot = pilot;
    frame = new Frame<>(chain, pilot);
    relaxation = pilot.relaxation();
  }

  /** Hunts for a jump between a typical state and another, which is sometimes a dispersed one. */
  public void probe(Chain<U, V> chain, long key) {
    U far =
        Keys.pick(Keys.child(key, 0), 4) == 0
            ? chain.step(chain.start(Keys.child(key, 1)), Keys.child(key, 2))
            : pilot.state(Keys.child(key, 1));
    JumpProbe.run(chain, frame, pilot.state(Keys.child(key, 3)), far, Keys.child(key, 4));
  }

  /** Looks for a second fixed point of {@code k} steps, at no more than the cost of a term. */
  public void probeUniqueness(Chain<U, V> chain, int k, long key) {
    orbit(chain, k, key, true);
  }

  /** The steps that {@link #probeUniqueness} usually takes. */
  public double uniquenessCost(int k) {
    return cost(k) - (double) frame.dimension() * k;
  }

  /** The orbit from a typical start, checked against a dispersed or another typical one. */
  private Orbit<U, V> orbit(Chain<U, V> chain, int k, long key, boolean dispersed) {
    long here = Keys.child(key, -1);
    Orbit<U, V> orbit =
        new Orbit<>(chain, frame, pilot.state(Keys.child(here, 0)), k, relaxation, key);
    orbit.requireAttracts(
        dispersed ? chain.start(Keys.child(here, 1)) : pilot.state(Keys.child(here, 1)));
    return orbit;
  }

  @Override
  public Method method() {
    return Method.PATHWISE;
  }

  @Override
  public Replicate<U, V> start(Chain<U, V> first, long key) {
    return (chain, k) -> new Term(excess(chain, k, key), 1);
  }

  private double excess(Chain<U, V> chain, int k, long key) {
    long here = Keys.child(Keys.child(key, -2), k);
    Orbit<U, V> orbit = orbit(chain, k, key, Keys.pick(Keys.child(here, 1), 4) > 0);
    if (Keys.pick(Keys.child(here, 3), STEPS_PER_PROBE) < cost(k)) {
      probe(chain, Keys.child(here, 4));
    }
    RealMatrix jacobian = orbit.jacobian();
    if (jacobian.getFrobeniusNorm() < TINY) {
      return jacobian.getTrace();
    }
    double determinant =
        new LUDecomposition(
                MatrixUtils.createRealIdentityMatrix(frame.dimension()).subtract(jacobian))
            .getDeterminant();
    if (determinant > 0) {
      return 1 / determinant - 1;
    }
    throw Doubt.notUnique("a fixed point of " + k + " steps does not attract in every direction");
  }

  @Override
  public double usualCost(List<Integer> powers) {
    return powers.stream().mapToDouble(k -> 1.05 * cost(k)).sum();
  }

  private double cost(int k) {
    return Orbit.lead(k, relaxation) + (frame.dimension() + 1.0) * k + JOINING * relaxation;
  }

  @Override
  public long mostCost(List<Integer> powers) {
    return powers.stream()
        .mapToLong(
            k ->
                Orbit.lead(k, relaxation)
                    + 2 * Orbit.patience(k, relaxation)
                    + (frame.dimension() + 2L) * k
                    + PROBE_COST)
        .sum();
  }

  /**
   * Products of Jacobians keep their relative accuracy, so only their squares' underflow limits
   * them.
   */
  @Override
  public double resolution() {
    return 1e-140;
  }

  @Override
  public Coverage coverage() {
    return Coverage.COMPLETE;
  }
}
