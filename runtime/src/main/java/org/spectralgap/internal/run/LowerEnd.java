package org.spectralgap.internal.run;

import java.util.List;
import java.util.stream.IntStream;
import org.spectralgap.internal.bounds.AutocorrelationBound;
import org.spectralgap.internal.bounds.Bound;
import org.spectralgap.internal.chain.Crew;
import org.spectralgap.internal.estimator.Lane;
import org.spectralgap.internal.pilot.Pilot;
import org.spectralgap.internal.pilot.WarmUp;
import org.spectralgap.internal.sums.LagSums;

/** The chains that measure the autocorrelation, and the bound from them. */
final class LowerEnd<U, V> {
  /** The most steps of one chain in one task, so that a time-out loses little. */
  private static final int STRETCH = 1024;

  /** Each chain should see at least this many of its shadow's cycles. */
  private static final int FEWEST_CYCLES = 4;

  private final Crew<U, V> crew;
  private final Pilot<U, V> pilot;
  private final List<Lane<U, V>> lanes;
  private final LagSums sums;
  private final int stepsPerRow;

  /** Chains that will get about {@code budget} steps in all, with shadows if draws stay in step. */
  LowerEnd(Crew<U, V> crew, Pilot<U, V> pilot, boolean inStep, long budget, long key) {
    this.crew = crew;
    this.pilot = pilot;
    int[] lags =
        inStep ? Lane.lags(pilot, budget / (2 * FEWEST_CYCLES * WarmUp.CHAINS)) : new int[0];
    lanes =
        IntStream.range(0, pilot.slowMode().isPresent() && !pilot.drifting() ? WarmUp.CHAINS : 0)
            .mapToObj(i -> new Lane<>(pilot, i, lags, key))
            .toList();
    sums = new LagSums(WarmUp.CHAINS, lags);
    stepsPerRow = WarmUp.CHAINS * (lags.length > 0 ? 2 : 1);
  }

  /** Takes at most {@code steps} more steps. */
  void spend(long steps) {
    for (long rows = steps / stepsPerRow; rows > 0 && !lanes.isEmpty(); rows -= STRETCH) {
      int count = (int) Math.min(STRETCH, rows);
      sums.add(crew.map(lanes.size(), (chain, i) -> lanes.get(i).advance(chain, count)));
    }
  }

  Bound bound(double alpha) {
    return pilot
        .slowMode()
        .map(
            mode ->
                AutocorrelationBound.of(
                    sums, mode.sign(), pilot.length(), Lane.resolution(pilot), alpha))
        .orElse(Bound.ZERO);
  }
}
