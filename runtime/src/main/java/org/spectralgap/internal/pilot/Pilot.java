package org.spectralgap.internal.pilot;

import java.util.List;
import java.util.Optional;
import org.spectralgap.Finding;
import org.spectralgap.internal.chain.Joint;
import org.spectralgap.internal.chain.Keys;

/**
 * What the pilot chains found. Everything here comes from the second half of their length.
 *
 * @param states draws of the state, from all chains
 * @param joints fewer draws, each with its latent
 * @param ends where each chain stopped
 * @param earlier an earlier state of each chain
 * @param length the steps that each chain took
 * @param slowMode the most autocorrelated function found; empty if the state shows no variation
 * @param drifting whether the chains were still on their way in, so that their autocorrelation says
 *     nothing of the stationary chain
 * @param obstacle why no upper bound could be trusted, if the chains give a reason
 */
public record Pilot<U, V>(
    List<U> states,
    List<Joint<U, V>> joints,
    List<U> ends,
    List<U> earlier,
    long length,
    Optional<SlowMode<U, V>> slowMode,
    boolean drifting,
    Optional<Finding> obstacle) {

  /** The pilot may miss the slow function, so plans allow for at least this much dependence. */
  private static final double LEAST_RATE = 0.2;

  /** A rough value of one step's second eigenvalue, for planning only. */
  public double rate() {
    return slowMode.map(SlowMode::rate).orElse(0.0);
  }

  /** The steps in which the chain forgets by a factor of e, for planning only. */
  public double relaxation() {
    return -1 / Math.log(Math.max(LEAST_RATE, Math.min(rate(), 1 - 1.0 / length)));
  }

  /** One of the states, chosen by {@code key}. */
  public U state(long key) {
    return states.get(Keys.pick(key, states.size()));
  }
}
