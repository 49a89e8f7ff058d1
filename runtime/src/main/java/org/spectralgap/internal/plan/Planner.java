package org.spectralgap.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spectralgap.Finding;
import org.spectralgap.Method;
import org.spectralgap.internal.bounds.Guards;
import org.spectralgap.internal.bounds.Trust;
import org.spectralgap.internal.chain.Crew;
import org.spectralgap.internal.chain.Keys;
import org.spectralgap.internal.chain.Kind;
import org.spectralgap.internal.chain.Side;
import org.spectralgap.internal.chain.View;
import org.spectralgap.internal.contract.Profile;
import org.spectralgap.internal.estimator.Doubt;
import org.spectralgap.internal.finding.Code;
import org.spectralgap.internal.finding.Text;
import org.spectralgap.internal.pilot.Pilot;
import org.spectralgap.internal.proposal.Importance;
import org.spectralgap.internal.sums.Column;
import org.spectralgap.internal.sums.Moments;

/** Tries the estimators that the settings and the sampler allow, and ranks them. */
public final class Planner<U, V> {
  /** Importance sampling on more numbers than this is tried only as a last resort. */
  private static final int HOPELESS_SIZE = 40;

  /**
   * One trial's share of the budget; the cap on it, or for a slow chain on its relaxation times.
   */
  private static final double TRIAL_SHARE = 0.03;

  private static final double TRIAL_STEPS = 60_000;
  private static final double TRIAL_RELAXATIONS = 4000;

  /** A pathwise forecast this close to the pilot's rate, as a share of the gap, is hard to beat. */
  private static final double TIGHT = 0.1;

  /** The share of a full trial that a mere check gets. */
  private static final double BRIEF = 0.1;

  /** Two estimates of one sum disagree beyond this many standard errors and this relative slack. */
  private static final double DISAGREEMENT = 5;

  private static final double SLACK = 0.05;

  /** The ways to use one side's density, in the order that they are tried. */
  private enum Style {
    COUPLED,
    GUIDED,
    PLAIN
  }

  private final Crew<U, V> crew;
  private final Profile profile;
  private final Pilot<U, V> pilot;
  private final long maxSteps;
  private final double share;
  private final long key;
  private final Consumer<Finding> findings;

  /**
   * A planner for a run that ends at {@code maxSteps}.
   *
   * @param share the share of the remaining steps that the chosen plan will get
   * @param findings told of each estimator that is ruled out
   */
  public Planner(
      Crew<U, V> crew,
      Profile profile,
      Pilot<U, V> pilot,
      long maxSteps,
      double share,
      long key,
      Consumer<Finding> findings) {
    this.crew = crew;
    this.profile = profile;
    this.pilot = pilot;
    this.maxSteps = maxSteps;
    this.share = share;
    this.key = key;
    this.findings = findings;
  }

  /**
   * The plans that {@code method} allows, the most promising first. Once one is good enough, the
   * rest get only brief trials, as a check and a fallback.
   *
   * @param guided whether to try guided starts, which need draws that stay in step
   * @param sufficient a forecast that is good enough; negative if only the best will do
   */
  public List<Plan<U, V>> plan(Method method, boolean guided, double sufficient) {
    boolean forced = method == Method.PATHWISE;
    Optional<Plan<U, V>> pathwise =
        forced || (method == Method.AUTO && profile.claimsSmoothness())
            ? pathwise()
            : Optional.empty();
    if (forced && pathwise.isEmpty()) {
      return List.of();
    }
    double tight = Math.max(sufficient, pilot.rate() + TIGHT * (1 - pilot.rate()));
    Optional<Plan<U, V>> favourite = pathwise.filter(plan -> forced || plan.forecast() < tight);
    List<Style> styles = styles(method, guided, favourite.isPresent());
    List<Plan<U, V>> plans = new ArrayList<>();
    for (View<U, V, ?, ?> view : views(method, pathwise.isPresent())) {
      if (favourite.isPresent() && !plans.isEmpty()) {
        break;
      }
      long here = Keys.child(key, view.side().noun().hashCode());
      Importance<U, V, ?, ?> importance =
          crew.one(
              chain ->
                  Importance.of(
                      chain,
                      view,
                      profile.offer(view.side()),
                      pilot,
                      allowance(false),
                      Keys.child(here, 0)));
      if (method == Method.AUTO
          && importance.coverage().missed(budget() / 2) > Guards.STRICT.missedMass()) {
        if (pathwise.isEmpty()) {
          findings.accept(uncovered(importance));
        }
        continue;
      }
      for (Style style : styles) {
        Plan<U, V> plan =
            scout(style, importance, allowance(favourite.isPresent() || sufficient >= 1), here);
        plans.add(plan);
        favourite =
            favourite.or(() -> Optional.of(plan).filter(tried -> tried.forecast() <= sufficient));
      }
    }
    Optional<Plan<U, V>> checked =
        pathwise.filter(plan -> plans.stream().allMatch(other -> agrees(plan, other)));
    if (forced) {
      return checked.stream().toList();
    }
    checked.ifPresent(plan -> plans.add(0, plan));
    plans.sort(Comparator.comparingDouble(Plan::forecast));
    favourite.filter(plans::remove).ifPresent(plan -> plans.add(0, plan));
    return plans;
  }

  private static List<Style> styles(Method method, boolean guided, boolean onlyAsCheck) {
    if (method == Method.STATE || method == Method.LATENT) {
      return List.of(Style.PLAIN);
    }
    return Stream.of(Style.values())
        .filter(style -> style != Style.GUIDED || guided)
        .filter(style -> style != Style.PLAIN || (method == Method.AUTO && !onlyAsCheck))
        .toList();
  }

  private Plan<U, V> scout(
      Style style, Importance<U, V, ?, ?> importance, long allowance, long side) {
    return switch (style) {
      case COUPLED ->
          ImportanceScout.run(
              crew, importance, true, pilot, profile, allowance, budget(), Keys.child(side, 1));
      case PLAIN ->
          ImportanceScout.run(
              crew, importance, false, pilot, profile, allowance, budget(), Keys.child(side, 2));
      case GUIDED ->
          GuidedScout.run(
              crew, importance, pilot, profile, allowance, budget(), Keys.child(side, 3));
    };
  }

  private Optional<Plan<U, V>> pathwise() {
    try {
      long allowance = Math.min(remaining() / 4, (long) (2 * TRIAL_SHARE * maxSteps));
      return Optional.of(PathwiseScout.run(crew, pilot, allowance, budget(), Keys.child(key, 0)));
    } catch (Doubt doubt) {
      findings.accept(doubt.finding());
      return Optional.empty();
    }
  }

  /** The sides to try importance sampling on, the smaller first. */
  private List<View<U, V, ?, ?>> views(Method method, boolean optional) {
    List<View<U, V, ?, ?>> views = new ArrayList<>();
    if (method != Method.LATENT) {
      views.add(View.ofState());
    }
    // A reversible sampler's two sides are the same, but for their proposals.
    if (method == Method.LATENT
        || (method != Method.STATE
            && (profile.kind() != Kind.REVERSIBLE || profile.latent().hasProposal()))) {
      views.add(View.ofLatent());
    }
    String wanted =
        views.stream().map(view -> view.side().conditional()).collect(Collectors.joining(" or "));
    views.removeIf(view -> !profile.offer(view.side()).hasDensity());
    views.sort(Comparator.comparingInt(view -> profile.offer(view.side()).size()));
    if (views.isEmpty() && !optional) {
      findings.accept(
          Code.NO_DENSITY.finding(
              "An upper bound"
                  + (method == Method.AUTO ? "" : " by " + method)
                  + " needs a density from "
                  + wanted
                  + ", and there is none. Draws alone give only the lower bound.",
              "Return a Distribution from "
                  + wanted
                  + ". Or, if every draw is smooth in its parameters, return true from isSmooth()"
                  + " and use the method AUTO."));
    }
    List<View<U, V, ?, ?>> small =
        views.stream()
            .filter(
                view ->
                    profile.offer(view.side()).size() <= HOPELESS_SIZE
                        || profile.offer(view.side()).hasProposal())
            .toList();
    List<View<U, V, ?, ?>> chosen =
        small.isEmpty() && !optional ? views.stream().limit(1).toList() : small;
    if (remaining() > 4L * Importance.LEAST_COST || chosen.isEmpty()) {
      return chosen;
    }
    findings.accept(
        Code.BUDGET_TOO_SMALL.finding(
            "The pilot left too few steps to fit a proposal.",
            "Raise maxSteps to " + Text.budget(10.0 * maxSteps) + " or more."));
    return List.of();
  }

  /**
   * Whether no sum from a density is clearly above the pathwise one, which would be missing a part.
   */
  private boolean agrees(Plan<U, V> pathwise, Plan<U, V> other) {
    for (Column mine : pathwise.trial()) {
      for (Column theirs : other.trial()) {
        Moments a = mine.excess();
        Moments b = theirs.excess();
        if (mine.k() == theirs.k()
            && mine.count() > Guards.STRICT.effectiveSize()
            && b.mean() - a.mean()
                > DISAGREEMENT * Math.hypot(a.standardError(), b.standardError()) + SLACK * b.mean()
            && Guards.STRICT.judge(theirs, other.estimator()) == Trust.TRUSTED) {
          findings.accept(
              Code.PATHWISE_DISAGREES.finding(
                  "At k = "
                      + mine.k()
                      + " the pathwise estimate of s_k - 1 is "
                      + Text.number(a.mean())
                      + ", but "
                      + other.label()
                      + " gives "
                      + Text.number(b.mean())
                      + ". So the pathwise estimator gives no bound.",
                  "A step probably has a jump or a second fixed point. Look for a discrete or"
                      + " rejection draw, or return false from isSmooth()."));
          return false;
        }
      }
    }
    return true;
  }

  private Finding uncovered(Importance<U, V, ?, ?> importance) {
    Side side = importance.view().side();
    String evidence =
        " would miss "
            + Math.round(100 * importance.coverage().missed(budget() / 2))
            + "% of the target within this budget.";
    if (importance.given()) {
      return Code.HEAVY_TAILS.finding(
          side.proposal() + evidence,
          "Give it heavier tails and a centre nearer the "
              + side.noun()
              + "'s marginal, or remove it to have one fitted.");
    }
    return Code.HIGH_DIMENSION.finding(
        "Importance sampling on the "
            + side.noun()
            + ", which has "
            + profile.offer(side).size()
            + " dimensions,"
            + evidence,
        (profile.claimsSmoothness()
                ? "Raise maxSteps tenfold, or mend what ruled out the pathwise estimator."
                : "Make the draws smooth and return true from isSmooth(), which works in any"
                    + " dimension.")
            + " Or give a density on a smaller side, or a heavier-tailed "
            + side.proposal()
            + ".");
  }

  private long remaining() {
    return maxSteps - crew.steps();
  }

  private long budget() {
    return (long) (share * remaining());
  }

  private long allowance(boolean brief) {
    return (long)
        ((brief ? BRIEF : 1)
            * Math.min(
                Math.min(TRIAL_SHARE * maxSteps, remaining() / 4.0),
                Math.max(TRIAL_STEPS, TRIAL_RELAXATIONS * pilot.relaxation())));
  }
}
