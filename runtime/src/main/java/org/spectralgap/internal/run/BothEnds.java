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
import org.spectralgap.internal.chain.Contents;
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
final class BothEnds<U, V> {
  /** The upper end's share of the steps. It is the harder end, and the one that a PASS rests on. */
  private static final double UPPER_SHARE = 0.75;

  /** Its share when the pilot already points to TOO_SLOW. */
  private static final double UPPER_SHARE_IF_SLOW = 0.5;

  /**
   * The autocorrelation's share of the lower end's error rate; ratios of power sums get the rest.
   */
  private static final double AUTOCORRELATION_ERROR = 0.8;

  /**
   * A plan will do if its forecast lies within this share of the way from the pilot to the
   * threshold.
   */
  private static final double COMFORTABLE = 0.4;

  /**
   * A pilot that is over the threshold by this share of its gap leaves little need of an upper end.
   */
  private static final double PLAINLY_SLOW = 0.15;

  /**
   * Steps for the lower end before the trials, so that a check that times out in them has a bound.
   */
  private static final long HEAD_START = 8192;

  /** A TOO_SLOW needs no upper end but reads better with one, which is worth this many steps. */
  private static final double WAIT_FOR_UPPER = 60_000;

  private final Crew<U, V> crew;
  private final Profile profile;
  private final Pilot<U, V> pilot;
  private final Settings settings;
  private final Goal goal;
  private final List<Finding> findings = new ArrayList<>();
  private final double limit;
  private final double upperShare;
  private final double slipRate;
  private final boolean continuous;
  private final LowerEnd<U, V> lower;
  private final UpperEnd<U, V> upper;
  private List<Plan<U, V>> plans = List.of();
  private double alpha;

  BothEnds(Crew<U, V> crew, Profile profile, Pilot<U, V> pilot, Settings settings, Goal goal) {
    this.crew = crew;
    this.profile = profile;
    this.pilot = pilot;
    this.settings = settings;
    this.goal = goal;
    limit = profile.kind().stepRate(goal.maxLambda().orElse(1));
    upperShare = pilot.rate() > limit ? UPPER_SHARE_IF_SLOW : UPPER_SHARE;
    slipRate =
        crew.one(
            chain ->
                Coupling.slipRate(
                    chain, pilot, Keys.child(Keys.of(settings.seed(), Keys.Stage.SCOUTING), -1)));
    continuous =
        crew.one(
            chain ->
                chain.states().coordinates(pilot.states().get(0)).isPresent()
                    && !Contents.of(pilot.joints().get(0).latent()).isDiscrete());
    lower =
        new LowerEnd<>(
            crew,
            pilot,
            slipRate <= Coupling.TOLERATED_SLIPS,
            (long) ((settings.maxSteps() - crew.steps()) * (1 - upperShare)),
            Keys.of(settings.seed(), Keys.Stage.AUTOCORRELATION));
    upper =
        new UpperEnd<>(
            crew, profile.kind(), Keys.of(settings.seed(), Keys.Stage.MEASUREMENT), findings::add);
    alpha = (1 - settings.confidence()) / 2;
    pilot.obstacle().ifPresent(findings::add);
  }

  /** Picks a plan, then measures until the budget is spent or {@code done} is true at a look. */
  void run(BooleanSupplier done) {
    if (goal.maxLambda().isPresent()) {
      lower.spend(Math.min(HEAD_START, settings.maxSteps() / 100));
    }
    if (pilot.obstacle().isEmpty()) {
      plans =
          new Planner<>(
                  crew,
                  profile,
                  pilot,
                  settings.maxSteps(),
                  upperShare,
                  Keys.of(settings.seed(), Keys.Stage.SCOUTING),
                  findings::add)
              .plan(settings.method(), slipRate <= Coupling.TOLERATED_SLIPS, sufficientForecast());
      upper.follow(plans);
    }
    measure(done);
  }

  private double sufficientForecast() {
    double room = limit - pilot.rate();
    if (!goal.wantsOnlyVerdict() || (room <= 0 && room > -PLAINLY_SLOW * (1 - limit))) {
      return -1;
    }
    return room > 0 ? pilot.rate() + COMFORTABLE * room : 1;
  }

  private void measure(BooleanSupplier done) {
    long start = crew.steps();
    long budget = settings.maxSteps() - start;
    double first = upper.firstLook() / upperShare;
    Looks looks =
        new Looks(
            budget,
            pilot.rate() > limit ? Math.min(first, WAIT_FOR_UPPER) : first,
            settings.confidence(),
            goal.mayStopEarly());
    for (int look = 0; look < looks.count(); look++) {
      // A time-out makes a last look of its own, at a time that the data do not choose.
      alpha = looks.alpha(looks.count() - 1);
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
    if (wanting && slipRate == 0 && continuous && !profile.claimsSmoothness() && !plans.isEmpty()) {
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
            + ", and k up to "
            + plan.horizon()
            + ". Short trials forecast these upper bounds: "
            + forecasts
            + ".",
        "Set method only if you want to force another.");
  }
}
