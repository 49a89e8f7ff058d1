package org.spectralgap.internal.pilot;

import java.util.List;
import org.spectralgap.internal.chain.Chain;
import org.spectralgap.internal.chain.Crew;
import org.spectralgap.internal.chain.Keys;
import org.spectralgap.internal.finding.Code;
import org.spectralgap.internal.finding.Text;
import org.spectralgap.internal.numeric.Vectors;

/**
 * Tests that a sandwich move keeps the latent's marginal. If it does, then in a warm chain the
 * states drawn from a latent before and after the move have one distribution.
 */
final class MoveCheck {
  /** Two state draws for each of these find a shift of a tenth of a standard deviation or so. */
  private static final int MOST_STEPS = 64;

  private static final double SHARE = 0.04;

  private MoveCheck() {}

  static <U, V> void run(
      Crew<U, V> crew,
      Readout<U, V> readout,
      Features features,
      List<U> ends,
      long budget,
      long key) {
    int steps = (int) Math.min(MOST_STEPS, SHARE * budget / (2 * WarmUp.CHAINS));
    double[][] shifts =
        crew.map(
                WarmUp.CHAINS,
                (chain, i) -> {
                  U state = ends.get(i);
                  double[] sum = new double[features.of(readout.read(chain, state)).length];
                  for (int step = 0; step < steps; step++) {
                    state =
                        step(
                            chain,
                            readout,
                            features,
                            state,
                            Keys.child(Keys.child(key, i), step),
                            sum);
                  }
                  return sum;
                })
            .toArray(double[][]::new);
    // The features that seem to shift most make one score, which fresh steps then test.
    double[] weights = new double[shifts[0].length];
    for (int j = 0; j < weights.length; j++) {
      double[] column = Vectors.column(shifts, j);
      double t = ChainTest.statistic(column);
      weights[j] =
          Math.abs(t) > ChainTest.SUSPICIOUS ? t / Math.sqrt(Vectors.dot(column, column)) : 0;
    }
    if (Vectors.dot(weights, weights) == 0) {
      return;
    }
    ChainTest.Scored<U, V> scored =
        (chain, state, here, sum) -> {
          double[] shift = new double[weights.length];
          U next = step(chain, readout, features, state, here, shift);
          sum[0] += Vectors.dot(weights, shift);
          return next;
        };
    double worst =
        ChainTest.confirm(crew, ends, scored, 2, budget, Keys.child(key, -1)).statistic();
    if (worst > ChainTest.DAMNING) {
      throw Code.MOVE_NOT_INVARIANT.violation(
          "move does not keep the latent's marginal: it shifts a function of the next state by "
              + Text.number(worst)
              + " standard errors.",
          "The move must be reversible with respect to the latent's marginal. Check its Jacobian or"
              + " Haar factor, and whether a gamma's rate is passed as its scale.");
    }
  }

  /** Takes a step, and adds to {@code shift} what the move changed in the next state's features. */
  private static <U, V> U step(
      Chain<U, V> chain,
      Readout<U, V> readout,
      Features features,
      U state,
      long key,
      double[] shift) {
    V latent = chain.latents().drawGiven(state, Keys.child(key, 0));
    Vectors.addTo(shift, -1, features.of(readout.read(chain, chain.toState(latent, key))));
    U next = chain.toState(chain.move(latent, Keys.child(key, 1)), key);
    Vectors.addTo(shift, 1, features.of(readout.read(chain, next)));
    return next;
  }
}
