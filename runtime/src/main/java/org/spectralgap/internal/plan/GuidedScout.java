package org.spectralgap.internal.plan;

import java.util.List;
import org.spectralgap.internal.bounds.Guards;
import org.spectralgap.internal.bounds.Trust;
import org.spectralgap.internal.chain.Crew;
import org.spectralgap.internal.contract.Profile;
import org.spectralgap.internal.estimator.Estimator;
import org.spectralgap.internal.estimator.GuidedEstimator;
import org.spectralgap.internal.pilot.Pilot;
import org.spectralgap.internal.proposal.Importance;
import org.spectralgap.internal.sums.Column;

/** Plans a coupled run with guided starts, in which each k has trajectories of its own. */
final class GuidedScout {
  /**
   * The k span these relaxation times. They start small and leave no wide gap, so that a rare,
   * sticky region upsets the guards at some k before it becomes too rare to meet.
   */
  private static final double FIRST = 2;

  private static final double LAST = 12;

  /** Each k costs its own steps, so there are few. */
  private static final int AIMS = 5;

  /** An aim costs up to 3k steps, and the mean aim is over half of the last. */
  private static final double STEPS_PER_K = 2;

  private GuidedScout() {}

  /** Takes at most {@code allowance} steps to plan a run of {@code budget} steps. */
  static <U, V> Plan<U, V> run(
      Crew<U, V> crew,
      Importance<U, V, ?, ?> importance,
      Pilot<U, V> pilot,
      Profile profile,
      long allowance,
      long budget,
      long key) {
    List<Integer> aims =
        Ladder.spanning(FIRST * pilot.relaxation(), LAST * pilot.relaxation(), AIMS);
    Estimator<U, V> estimator = new GuidedEstimator<>(importance, pilot);
    int count =
        (int) Math.min(ImportanceScout.MOST_REPLICATES, allowance / estimator.mostCost(aims));
    Trial<U, V> trial = new Trial<>(crew, estimator, count, key);
    List<Column> columns = aims.stream().map(trial::extendTo).toList();
    List<Column> trusted =
        columns.stream()
            .filter(column -> Guards.SCOUTING.judge(column, estimator) == Trust.TRUSTED)
            .toList();

    double reach =
        trusted.isEmpty()
            ? ImportanceScout.PLAIN_REACH * pilot.relaxation()
            : ImportanceScout.COUPLED_GROWTH * trusted.get(trusted.size() - 1).k();
    double horizon =
        Math.min(
            Math.min(reach, LAST * pilot.relaxation()),
            budget / (STEPS_PER_K * AIMS * estimator.fewestReplicates()));
    List<Integer> powers =
        Ladder.spanning(Math.min(FIRST * pilot.relaxation(), horizon), horizon, AIMS);

    double forecast =
        Forecast.best(trusted, estimator, budget / estimator.mostCost(powers), pilot.rate());
    return new Plan<>(
        estimator,
        "COUPLED on the " + importance.view().side().noun() + " with guided starts",
        powers,
        forecast,
        columns,
        ImportanceScout.remedy(importance, profile));
  }
}
