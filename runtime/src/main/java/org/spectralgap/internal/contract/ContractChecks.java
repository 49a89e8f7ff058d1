package org.spectralgap.internal.contract;

import java.util.ArrayList;
import java.util.List;
import org.spectralgap.internal.chain.Chain;
import org.spectralgap.internal.chain.Crew;
import org.spectralgap.internal.chain.Joint;
import org.spectralgap.internal.chain.Keys;
import org.spectralgap.internal.chain.View;
import org.spectralgap.internal.finding.Violation;

/** Runs the checks that need no warm chain. A failed one throws a {@link Violation}. */
public final class ContractChecks {
  /** Steps from a dispersed start to a value that is typical enough to test at. */
  private static final int LEAD_IN = 6;

  /** The number of short chains whose values the densities are tested at. */
  private static final int CHAINS = 4;

  /** The share of the budget for density tests; the cap detects a scale that is 15% off. */
  private static final double DENSITY_SHARE = 0.04;

  private static final int FEWEST_DRAWS = 800;
  private static final int MOST_DRAWS = 6000;

  /** A discrete draw from a stray generator can repeat by chance, so one round is not enough. */
  private static final int MOST_ROUNDS = 40;

  private ContractChecks() {}

  /** The checks that cost only a few steps: at most a twentieth of the budget, or none. */
  public static <U, V> void quick(Crew<U, V> crew, long budget, long key) {
    int rounds = (int) Math.min(MOST_ROUNDS, budget / (20 * PurityCheck.STEPS_PER_ROUND));
    crew.one(chain -> new PurityCheck<>(chain).run(rounds, Keys.child(key, 0)));
  }

  /** The checks on densities, proposals and coordinates. */
  public static <U, V> Profile thorough(Crew<U, V> crew, long budget, long key) {
    int draws = (int) Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, DENSITY_SHARE * budget));
    List<List<Joint<U, V>>> paths =
        crew.map(CHAINS, (chain, i) -> path(chain, Keys.child(Keys.child(key, 1), i)));
    List<View<U, V, ?, ?>> views = List.of(View.ofState(), View.ofLatent());
    List<Offer> offers =
        crew.map(
            2,
            (chain, i) ->
                DensityCheck.run(chain, views.get(i), paths, draws, Keys.child(key, 2 + i)));
    return crew.one(
        chain -> {
          if (offers.get(0).hasDensity() && offers.get(1).hasDensity()) {
            CompatibilityCheck.run(chain, paths);
          }
          return new Profile(chain.kind(), chain.claimsSmoothness(), offers.get(0), offers.get(1));
        });
  }

  /** A few consecutive steps of one chain. */
  private static <U, V> List<Joint<U, V>> path(Chain<U, V> chain, long key) {
    U state = chain.run(chain.start(Keys.child(key, -1)), key, 0, LEAD_IN);
    List<Joint<U, V>> path = new ArrayList<>();
    for (int i = LEAD_IN; i < 2 * LEAD_IN; i++) {
      Joint<U, V> joint = Joint.after(chain, state, Keys.child(key, i));
      path.add(joint);
      state = joint.state();
    }
    return path;
  }
}
