package org.spectralgap.internal.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.spectralgap.Finding;
import org.spectralgap.internal.bounds.Bound;
import org.spectralgap.internal.bounds.Guards;
import org.spectralgap.internal.bounds.PowerSumBounds;
import org.spectralgap.internal.bounds.Table;
import org.spectralgap.internal.bounds.TableRow;
import org.spectralgap.internal.chain.Crew;
import org.spectralgap.internal.chain.Keys;
import org.spectralgap.internal.chain.Kind;
import org.spectralgap.internal.estimator.Doubt;
import org.spectralgap.internal.finding.Code;
import org.spectralgap.internal.finding.Text;
import org.spectralgap.internal.plan.Plan;
import org.spectralgap.internal.verdict.Advice;

/** The power sums of the best plan that still stands. A plan that fails gives way to the next. */
final class UpperEnd<U, V> {
  /** Each plan that has a fallback gets this share of the error rate that is left. */
  private static final double ERROR_SHARE = 0.8;

  /** A plan is vetoed by a lower bound that is wrong about once in a million looks. */
  private static final double VETO = 1e-6;

  /** The share of the steps after which a hopeless plan gives way, while most are still left. */
  static final double CHECKPOINT = 0.25;

  private record Attempt<U, V>(Plan<U, V> plan, Replicates<U, V> replicates, double errorShare) {}

  private final Crew<U, V> crew;
  private final Deque<Plan<U, V>> waiting = new ArrayDeque<>();
  private final Kind kind;
  private final long key;
  private final Consumer<Finding> findings;
  private double errorLeft = 1;
  private Optional<Attempt<U, V>> current = Optional.empty();

  UpperEnd(Crew<U, V> crew, Kind kind, long key, Consumer<Finding> findings) {
    this.crew = crew;
    this.kind = kind;
    this.key = key;
    this.findings = findings;
  }

  /** Starts on the first of these plans. */
  void follow(List<Plan<U, V>> plans) {
    waiting.addAll(plans);
    advance();
  }

  /** The plan in use. */
  Optional<Plan<U, V>> plan() {
    return current.map(Attempt::plan);
  }

  /** The steps that should be enough for a first bound. */
  double firstLook() {
    return plan()
        .map(
            plan ->
                Math.max(2 * Guards.STRICT.effectiveSize(), plan.estimator().fewestReplicates())
                    * plan.estimator().usualCost(plan.powers()))
        .orElse(0.0);
  }

  /** Measures until the run has taken about {@code target} steps, and never over {@code limit}. */
  void runUntil(long target, long limit) {
    try {
      current.ifPresent(attempt -> attempt.replicates().runUntil(target, limit));
    } catch (Doubt doubt) {
      findings.accept(doubt.finding());
      advance();
      runUntil(target, limit);
    }
  }

  /**
   * Drops the plan if the autocorrelation contradicts it. At the {@code checkpoint}, a quarter of
   * the way, it also drops one whose tails leave no hope of a bound, if another waits.
   */
  void review(LowerEnd<U, V> lower, double alpha, boolean checkpoint) {
    if (current.isEmpty()) {
      return;
    }
    Plan<U, V> plan = current.get().plan();
    double upper = upper(alpha).value();
    double floor = upper < 1 ? lower.bound(VETO).value() : 0;
    if (floor > upper) {
      findings.accept(
          Code.BOUNDS_CONFLICT.finding(
              plan.label()
                  + " gave an upper bound of "
                  + Text.rate(kind.lambda(upper))
                  + ", but a function of the state has autocorrelation over "
                  + Text.rate(kind.lambda(floor))
                  + ". That upper bound is wrong, and was discarded.",
              "The method misses part of the chain, such as a rare mode or a jump, or the"
                  + " conditionals are not compatible. Check the sampler, and its isSmooth() and"
                  + " proposals if it has them."));
      advance();
    } else if (upper >= 1
        && checkpoint
        && !waiting.isEmpty()
        && !bounds(current.get()).mayRecover(1 / CHECKPOINT)) {
      obstacle()
          .map(reason -> Advice.gaveWay(reason, waiting.element().label()))
          .ifPresent(findings);
      advance();
    }
  }

  Bound upper(double alpha) {
    return current
        .map(attempt -> bounds(attempt).upper(alpha * attempt.errorShare()))
        .orElse(Bound.ONE);
  }

  Bound lower(double alpha) {
    return current
        .map(attempt -> bounds(attempt).lower(alpha * attempt.errorShare()))
        .orElse(Bound.ZERO);
  }

  List<TableRow> table(double confidence) {
    return current
        .map(
            attempt ->
                Table.of(
                    attempt.plan().trial().stream()
                        .filter(column -> column.k() < attempt.plan().powers().get(0))
                        .toList(),
                    attempt.replicates().sums(),
                    attempt.plan().estimator(),
                    kind,
                    confidence))
        .orElse(List.of());
  }

  /** Why the plan in use has no upper bound. */
  Optional<Finding> obstacle() {
    return current.map(
        attempt ->
            Advice.noUpperBound(
                bounds(attempt).obstacle(),
                attempt.plan().label(),
                attempt.replicates().sums().count(),
                attempt.plan().remedy(),
                crew.steps()));
  }

  private PowerSumBounds bounds(Attempt<U, V> attempt) {
    return new PowerSumBounds(attempt.replicates().sums(), attempt.plan().estimator(), kind);
  }

  private void advance() {
    Optional<Plan<U, V>> next = Optional.ofNullable(waiting.poll());
    double share = errorLeft * (waiting.isEmpty() ? 1 : ERROR_SHARE);
    errorLeft -= share;
    current =
        next.map(
            plan ->
                new Attempt<>(
                    plan,
                    new Replicates<>(
                        crew, plan.estimator(), plan.powers(), Keys.child(key, waiting.size())),
                    share));
  }
}
