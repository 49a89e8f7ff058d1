package org.spectralgap.internal.pilot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spectralgap.internal.chain.Chain;
import org.spectralgap.internal.chain.Crew;
import org.spectralgap.internal.chain.Keys;
import org.spectralgap.internal.space.Spread;

/** A t test across the pilot's independent chains, which no autocorrelation within them upsets. */
final class ChainTest {
  /** Student's t on 31 degrees of freedom exceeds this in modulus once in 200 million tries. */
  static final double DAMNING = 8;

  /** A statistic this large is worth fresh steps. A correct sampler gives one in 1 test in 100. */
  static final double SUSPICIOUS = 2.5;

  /** A second look takes at most this share of the budget, and leaves the rest of the run room. */
  private static final double SHARE = 0.25;

  private static final double CEILING = 0.6;

  /** The steps of one chain in the first stage of a second look, and in all its stages. */
  private static final int FIRST_STAGE = 64;

  private static final int MOST_STEPS = 4096;

  /** One step of a chain, which adds its score to {@code sum[0]} and returns the next state. */
  interface Scored<U, V> {
    U step(Chain<U, V> chain, U state, long key, double[] sum);
  }

  /** The t statistic of a score, and its mean. */
  record Result(double statistic, double mean) {}

  private record Stretch<U>(U end, double sum) {}

  private ChainTest() {}

  /**
   * Tests on fresh steps whether a score has a positive mean. Their number doubles for as long as
   * the statistic keeps up with a real effect's, so a false suspicion costs little.
   *
   * @param cost the steps of the budget that one scored step takes
   */
  static <U, V> Result confirm(
      Crew<U, V> crew, List<U> starts, Scored<U, V> scored, int cost, long budget, long key) {
    double allowance = Math.min(SHARE * budget, CEILING * budget - crew.steps());
    int most = (int) Math.min(MOST_STEPS, allowance / (cost * WarmUp.CHAINS));
    List<U> states = new ArrayList<>(starts);
    double[] sums = new double[WarmUp.CHAINS];
    Result result = new Result(0, 0);
    for (int done = 0; done < most; ) {
      int from = done;
      int to = Math.min(most, Math.max(FIRST_STAGE, 2 * done));
      List<Stretch<U>> stretches =
          crew.map(
              WarmUp.CHAINS,
              (chain, i) -> {
                U state = states.get(i);
                double[] sum = new double[1];
                for (int step = from; step < to; step++) {
                  state = scored.step(chain, state, Keys.child(Keys.child(key, i), step), sum);
                }
                return new Stretch<>(state, sum[0]);
              });
      for (int i = 0; i < sums.length; i++) {
        states.set(i, stretches.get(i).end());
        sums[i] += stretches.get(i).sum();
      }
      done = to;
      result = new Result(statistic(sums), Arrays.stream(sums).average().orElseThrow() / done);
      if (result.statistic() > DAMNING
          || result.statistic() < Math.sqrt(done / (double) FIRST_STAGE)) {
        break;
      }
    }
    return result;
  }

  /** The t statistic for the mean of values ordered by time and then by chain; 0 if all are 0. */
  static double statistic(double[] values) {
    double[] sums = new double[WarmUp.CHAINS];
    for (int i = 0; i < values.length; i++) {
      sums[i % sums.length] += values[i];
    }
    Spread spread = new Spread(sums);
    // Standardised values have sums of order 1, so the floor only silences rounding error.
    return spread.mean() * Math.sqrt(sums.length - 1) / Math.max(spread.deviation(), 1e-6);
  }
}
