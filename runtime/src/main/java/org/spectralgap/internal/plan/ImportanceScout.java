package org.spectralgap.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.spectralgap.internal.bounds.Guards;
import org.spectralgap.internal.bounds.Trust;
import org.spectralgap.internal.chain.Crew;
import org.spectralgap.internal.chain.Side;
import org.spectralgap.internal.contract.Profile;
import org.spectralgap.internal.estimator.Estimator;
import org.spectralgap.internal.estimator.ImportanceEstimator;
import org.spectralgap.internal.pilot.Pilot;
import org.spectralgap.internal.proposal.Importance;
import org.spectralgap.internal.sums.Column;

/** Extends trial trajectories until their signal is lost, and plans a full run from that. */
final class ImportanceScout {
  /** The relaxation times that signal usually lasts, with coupling and without. */
  private static final double COUPLED_REACH = 9;

  static final double PLAIN_REACH = 5;

  /**
   * A full run has some thirty times the replicates, which takes coupled terms half as far again.
   */
  static final double COUPLED_GROWTH = 1.5;

  private static final int FEWEST_REPLICATES = 16;
  static final int MOST_REPLICATES = 1 << 14;

  /** The numbers that kept trajectories may hold. */
  private static final int MEMORY = 1 << 19;

  /** A longer horizon would leave the full run too few replicates to pass the guards. */
  private static final int FULL_RUN_REPLICATES = 200;

  /** From here on, dimension is a likely cause of heavy tails. */
  private static final int MANY_DIMENSIONS = 8;

  private ImportanceScout() {}

  /** Takes at most 1.5 times {@code allowance} steps to plan a run of {@code budget} steps. */
  static <U, V> Plan<U, V> run(
      Crew<U, V> crew,
      Importance<U, V, ?, ?> importance,
      boolean coupled,
      Pilot<U, V> pilot,
      Profile profile,
      long allowance,
      long budget,
      long key) {
    Estimator<U, V> estimator = new ImportanceEstimator<>(importance, coupled, pilot);
    Side side = importance.view().side();
    int runners = coupled ? 2 : 1;
    int guess = Ladder.atLeast((coupled ? COUPLED_REACH : PLAIN_REACH) * pilot.relaxation());
    int count =
        (int)
            Math.min(
                allowance / estimator.mostCost(List.of(guess)),
                Math.min(MOST_REPLICATES, MEMORY / (4 * (profile.offer(side).size() + 4))));
    List<Column> columns = new ArrayList<>();
    List<Column> trusted = new ArrayList<>();
    if (count >= FEWEST_REPLICATES) {
      long limit = crew.steps() + 3 * allowance / 2;
      Trial<U, V> trial = new Trial<>(crew, estimator, count, key);
      // Draws for the starts may not show in the count of steps until the other side catches up.
      limit -= (long) count * runners;
      for (int done = 0, k = 1; ; done = k, k = Ladder.next(k)) {
        while (trial.size() >= FEWEST_REPLICATES
            && crew.steps() + (long) trial.size() * runners * Math.max(k - done, k / 4) > limit) {
          trial.halve();
        }
        if (trial.size() < FEWEST_REPLICATES) {
          break;
        }
        Column column = trial.extendTo(k);
        columns.add(column);
        if (profile.kind().bounds(k)) {
          if (Guards.SCOUTING.judge(column, estimator) == Trust.TRUSTED) {
            trusted.add(column);
          } else if (k >= 2 * pilot.relaxation() && !(column.excess().mean() >= 1)) {
            break;
          }
        }
      }
    }

    double reach = guess;
    if (!trusted.isEmpty()) {
      Column last = trusted.get(trusted.size() - 1);
      double growth = Math.max(1, budget / estimator.usualCost(List.of(last.k())) / last.count());
      reach =
          coupled
              ? COUPLED_GROWTH * last.k() + 1
              : last.k() + pilot.relaxation() * Math.log(growth) / 2;
      reach = last.excess().mean() > 0.1 ? Math.max(reach, guess) : reach;
    }
    List<Integer> powers =
        Ladder.upTo(
            Ladder.atLeast(Math.min(reach, budget / (double) (runners * FULL_RUN_REPLICATES))));
    long replicates = (long) (budget / estimator.usualCost(powers));
    // A first sum with no signal still bounds a chain that is nearly independent.
    columns.stream()
        .filter(column -> profile.kind().bounds(column.k()))
        .findFirst()
        .filter(first -> Math.abs(first.excess().mean()) < 0.1)
        .ifPresent(trusted::add);
    double forecast = Forecast.best(trusted, estimator, replicates, pilot.rate());
    String label = estimator.method() + (coupled ? " on the " + side.noun() : "");
    return new Plan<>(estimator, label, powers, forecast, columns, remedy(importance, profile));
  }

  /** What would help if the terms prove heavy-tailed. */
  static String remedy(Importance<?, ?, ?, ?> importance, Profile profile) {
    Side side = importance.view().side();
    if (importance.given()) {
      return "Give "
          + side.proposal()
          + " heavier tails and a centre nearer the "
          + side.noun()
          + "'s marginal, or remove it to have one fitted.";
    }
    return "Raise maxSteps tenfold, or supply a heavier-tailed "
        + side.proposal()
        + (side == Side.STATE && !profile.state().fillsSpace() ? " or coordinates()" : "")
        + (profile.claimsSmoothness() || profile.offer(side).size() < MANY_DIMENSIONS
            ? "."
            : ". Importance sampling fades beyond some 15 dimensions; smooth draws with isSmooth()"
                + " do not.");
  }
}
