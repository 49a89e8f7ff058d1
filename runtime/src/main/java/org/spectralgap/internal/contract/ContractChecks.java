package org.spectralgap.internal.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spectralgap.internal.chain.Chain;
import org.spectralgap.internal.chain.Contents;
import org.spectralgap.internal.chain.Crew;
import org.spectralgap.internal.chain.Joint;
import org.spectralgap.internal.chain.Keys;
import org.spectralgap.internal.chain.View;
import org.spectralgap.internal.finding.Violation;

/** Runs the checks that need no warm chain. A failed one throws a {@link Violation}. */
public final class ContractChecks {
  /** Steps from a dispersed start to a value that is typical enough to test at. */
  private static final int LEAD_IN = 6;

  /** A chain's share of the budget to come in from afar: more than a pilot chain has to do so. */
  private static final double LEAD_IN_SHARE = 0.01;

  /** Below this size, a state that is still on its way in keeps enough digits for the tests. */
  private static final double LARGE = 1e3;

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
    long longest = (long) (LEAD_IN_SHARE * budget);
    List<List<Joint<U, V>>> paths =
        crew.map(CHAINS, (chain, i) -> path(chain, longest, Keys.child(Keys.child(key, 1), i)));
    try {
      return densities(crew, paths, budget, key);
    } catch (Violation violation) {
      throw LostDigits.consider(violation, paths);
    }
  }

  private static <U, V> Profile densities(
      Crew<U, V> crew, List<List<Joint<U, V>>> paths, long budget, long key) {
    // Far out, rounding swamps a density. The pilot will not converge either, and will say so.
    boolean far = paths.stream().anyMatch(ContractChecks::isFalling);
    int draws =
        far ? 0 : (int) Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, DENSITY_SHARE * budget));
    List<View<U, V, ?, ?>> views = List.of(View.ofState(), View.ofLatent());
    List<Offer> offers =
        crew.map(
            2,
            (chain, i) ->
                DensityCheck.run(chain, views.get(i), paths, draws, Keys.child(key, 2 + i)));
    return crew.one(
        chain -> {
          if (!far && offers.get(0).hasDensity() && offers.get(1).hasDensity()) {
            CompatibilityCheck.run(chain, paths);
          }
          return new Profile(chain.kind(), chain.claimsSmoothness(), offers.get(0), offers.get(1));
        });
  }

  /** A few consecutive steps of one chain, once it has come in or taken {@code longest} steps. */
  private static <U, V> List<Joint<U, V>> path(Chain<U, V> chain, long longest, long key) {
    U state = chain.run(chain.start(Keys.child(key, -1)), key, 0, LEAD_IN);
    List<Joint<U, V>> path = new ArrayList<>();
    for (long i = LEAD_IN; path.size() < LEAD_IN || (i < longest && isFalling(path)); i++) {
      Joint<U, V> joint = Joint.after(chain, state, Keys.child(key, i));
      path.add(joint);
      state = joint.state();
      if (path.size() > LEAD_IN) {
        path.remove(0);
      }
    }
    return path;
  }

  /** Whether the state is large, and shrinks at every step. */
  private static <U, V> boolean isFalling(List<Joint<U, V>> path) {
    double[] sizes =
        path.stream()
            .mapToDouble(
                joint -> Arrays.stream(Contents.of(joint.state()).numbers()).map(Math::abs).sum())
            .toArray();
    return sizes[0] > LARGE
        && IntStream.range(1, sizes.length).allMatch(i -> sizes[i] < sizes[i - 1]);
  }
}
