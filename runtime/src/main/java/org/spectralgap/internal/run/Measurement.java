package org.spectralgap.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.spectralgap.Finding;
import org.spectralgap.Method;
import org.spectralgap.Verdict;
import org.spectralgap.internal.bounds.Interval;
import org.spectralgap.internal.bounds.Looks;
import org.spectralgap.internal.bounds.TableRow;
import org.spectralgap.internal.chain.Crew;
import org.spectralgap.internal.chain.Keys;
import org.spectralgap.internal.contract.Profile;
import org.spectralgap.internal.estimator.Coupling;
import org.spectralgap.internal.finding.Code;
import org.spectralgap.internal.finding.Text;
import org.spectralgap.internal.pilot.Pilot;
import org.spectralgap.internal.plan.Plan;
import org.spectralgap.internal.plan.Planner;
import org.spectralgap.internal.verdict.Advice;
import org.spectralgap.internal.verdict.Goal;

/** Spends what the pilot and the trials have left of the budget on the two ends of the interval. */
final class Measurement<U, V> {
  /** The upper end's share of the steps. It is the harder end, and the one that a PASS rests on. */
  private static final double UPPER_SHARE = 0.75;

  /** Its share when the pilot already points to TOO_SLOW. */
  private static final double UPPER_SHARE_IF_SLOW = 0.4;

  /**
   * The autocorrelation's share of the lower end's error rate; ratios of power sums get the rest.
   */
  private static final double AUTOCORRELATION_ERROR = 0.8;

  private final Crew<U, V> crew;
  private final Profile profile;
  private final Settings settings;
  private final Goal goal;
  private final List<Finding> findings = new ArrayList<>();
  private final List<Plan<U, V>> plans;
  private final double upperShare;
  private final double slipRate;
  private final boolean hasCoordinates;
  private final LowerEnd<U, V> lower;
  private final UpperEnd<U, V> upper;
  private final Looks looks;
  private double alpha;

  /** Runs the trials and picks a plan. */
  Measurement(Crew<U, V> crew, Profile profile, Pilot<U, V> pilot, Settings settings, Goal goal) {
    this.crew = crew;
    this.profile = profile;
    this.settings = settings;
    this.goal = goal;
    long key = Keys.of(settings.seed(), Keys.Stage.SCOUTING);
    upperShare =
        profile.kind().lambda(pilot.rate()) > goal.maxLambda().orElse(1)
            ? UPPER_SHARE_IF_SLOW
            : UPPER_SHARE;
    slipRate = crew.one(chain -> Coupling.slipRate(chain, pilot, Keys.child(key, -1)));
    hasCoordinates =
        crew.one(chain -> chain.states().coordinates(pilot.states().get(0)).isPresent());
    boolean inStep = slipRate <= Coupling.TOLERATED_SLIPS;
    pilot.obstacle().ifPresent(findings::add);
    plans =
        pilot.obstacle().isPresent()
            ? List.of()
            : new Planner<>(
                    crew, profile, pilot, settings.maxSteps(), UPPER_SHARE, key, findings::add)
                .plan(settings.method(), inStep);
    long budget = settings.maxSteps() - crew.steps();
    lower =
        new LowerEnd<>(
            crew,
            pilot,
            inStep,
            (long) (budget * (plans.isEmpty() ? 1 : 1 - upperShare)),
            Keys.of(settings.seed(), Keys.Stage.AUTOCORRELATION));
    upper =
        new UpperEnd<>(
            crew,
            plans,
            profile.kind(),
            Keys.of(settings.seed(), Keys.Stage.MEASUREMENT),
            findings::add);
    looks =
        new Looks(
            budget,
            upperShare == UPPER_SHARE ? upper.firstLook() / upperShare : 0,
            settings.confidence(),
            goal.mayStopEarly());
    alpha = looks.alpha(looks.count() - 1);
  }

  /** Measures until the budget is spent or {@code done} is true at a look. */
  void run(BooleanSupplier done) {
    long start = crew.steps();
    long budget = settings.maxSteps() - start;
    for (int look = 0; look < looks.count(); look++) {
      boolean last = look == looks.count() - 1;
      long target = last ? settings.maxSteps() : start + (long) (looks.share(look) * budget);
      lower.spend(
          (long) ((target - crew.steps()) * (upper.plan().isPresent() ? 1 - upperShare : 1)));
      upper.runUntil(target, settings.maxSteps());
      upper.review(lower, looks.alpha(look), looks.share(look) == UpperEnd.CHECKPOINT);
      alpha = looks.alpha(look);
      if (last || done.getAsBoolean()) {
        return;
      }
      // A time-out makes a last look of its own, at a time that the data do not choose.
      alpha = looks.alpha(looks.count() - 1);
    }
  }

  Interval interval() {
    double share = plans.isEmpty() ? 1 : AUTOCORRELATION_ERROR;
    return Interval.of(
        lower.bound(share * alpha),
        upper.lower((1 - share) * alpha),
        upper.upper(alpha),
        profile.kind());
  }

  Method method() {
    return upper.plan().map(plan -> plan.estimator().method()).orElse(settings.method());
  }

  List<TableRow> table() {
    return upper.table(settings.confidence());
  }

  /** What explains the interval, then what was ruled out, then notes. */
  List<Finding> findings(Interval interval, Verdict verdict) {
    List<Finding> all = new ArrayList<>();
    boolean wide = verdict != Verdict.TOO_SLOW && interval.width() > goal.targetWidth().orElse(1);
    if (!interval.isBounded() && verdict != Verdict.TOO_SLOW) {
      upper.obstacle().ifPresent(all::add);
    } else if (verdict == Verdict.INCONCLUSIVE) {
      all.add(Advice.undecided(interval, goal.maxLambda().orElseThrow(), crew.steps()));
    } else if (wide) {
      all.add(Advice.tooWide(interval, goal.targetWidth().orElseThrow(), crew.steps()));
    }
    all.addAll(findings);
    if (slipRate > 0 && !plans.isEmpty()) {
      all.add(Advice.outOfStep(slipRate));
    }
    boolean wanting = wide || verdict == Verdict.INCONCLUSIVE || verdict == Verdict.ESTIMATED;
    if (wanting
        && slipRate == 0
        && hasCoordinates
        && !profile.claimsSmoothness()
        && !plans.isEmpty()) {
      all.add(Advice.tryPathwise());
    }
    upper
        .plan()
        .filter(plan -> settings.method() == Method.AUTO)
        .map(this::choice)
        .ifPresent(all::add);
    return List.copyOf(all);
  }

  private Finding choice(Plan<U, V> plan) {
    String forecasts =
        plans.stream()
            .map(
                tried ->
                    (tried.forecast() < 1
                            ? Text.rate(profile.kind().lambda(tried.forecast()))
                            : "none")
                        + " for "
                        + tried.label())
            .collect(Collectors.joining(", "));
    return Code.METHOD_CHOSEN.finding(
        "AUTO "
            + (plan.equals(plans.get(0)) ? "picked " : "fell back on ")
            + plan.label()
            + " with k up to "
            + plan.horizon()
            + ". Short trials forecast these upper bounds: "
            + forecasts
            + ".",
        "Nothing needs doing; set method to force another.");
  }
}
