package org.spectralgap.internal.pilot;

import java.util.List;
import java.util.stream.IntStream;
import org.spectralgap.internal.chain.Crew;
import org.spectralgap.internal.chain.Keys;
import org.spectralgap.internal.finding.Code;
import org.spectralgap.internal.finding.Text;
import org.spectralgap.internal.space.Vectors;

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
                    long here = Keys.child(Keys.child(key, i), step);
                    V latent = chain.latents().drawGiven(state, Keys.child(here, 0));
                    Vectors.addTo(
                        sum, -1, features.of(readout.read(chain, chain.toState(latent, here))));
                    state = chain.toState(chain.move(latent, Keys.child(here, 1)), here);
                    Vectors.addTo(sum, 1, features.of(readout.read(chain, state)));
                  }
                  return sum;
                })
            .toArray(double[][]::new);
    double worst =
        IntStream.range(0, shifts[0].length)
            .mapToDouble(j -> Math.abs(ChainTest.statistic(Vectors.column(shifts, j))))
            .max()
            .orElseThrow();
    if (worst > ChainTest.DAMNING) {
      throw Code.MOVE_NOT_INVARIANT.violation(
          "move does not keep the latent's marginal: it shifts a function of the next state by "
              + Text.number(worst)
              + " standard errors.",
          "The move must be reversible with respect to the latent's marginal. Check its Jacobian or"
              + " Haar factor, and whether a gamma's rate is passed as its scale.");
    }
  }
}
