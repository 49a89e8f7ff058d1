package org.spectralgap.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spectralgap.Finding;
import org.spectralgap.Method;
import org.spectralgap.Verdict;
import org.spectralgap.internal.bounds.Interval;
import org.spectralgap.internal.bounds.Table;
import org.spectralgap.internal.bounds.TableRow;
import org.spectralgap.internal.chain.Chain;
import org.spectralgap.internal.chain.Keys;
import org.spectralgap.internal.contract.ContractChecks;
import org.spectralgap.internal.contract.Profile;
import org.spectralgap.internal.estimator.Doubt;
import org.spectralgap.internal.estimator.Estimator;
import org.spectralgap.internal.finding.Violation;
import org.spectralgap.internal.pilot.Pilot;
import org.spectralgap.internal.pilot.WarmUp;
import org.spectralgap.internal.plan.Plan;
import org.spectralgap.internal.plan.Planner;
import org.spectralgap.internal.verdict.Advice;
import org.spectralgap.internal.verdict.Goal;
import org.spectralgap.internal.verdict.Outcome;
import org.spectralgap.spi.DaSampler;

/** One sampler's way through the stages, from the contract checks to an outcome. */
final class Run<U, V> implements AutoCloseable {
  /** The least budget that covers the checks, a pilot and some measurement. */
  private static final long LEAST_BUDGET = 10_000;

  /** The least budget that a table's pilot and trials are sized for. */
  private static final long TABLE_BUDGET = 400_000;

  private final Settings settings;
  private final Goal goal;
  private final Workers<U, V> workers;
  private String name = "The sampler";
  private Optional<BothEnds<U, V>> ends = Optional.empty();

  Run(Supplier<? extends DaSampler<U, V>> instances, Settings settings, Goal goal) {
    this.settings = settings;
    this.goal = goal;
    workers =
        new Workers<>(instances, settings, () -> settings.listener().accept(outcome(List.of())));
  }

  /** Runs to a verdict. */
  Outcome toVerdict() {
    try {
      long budget = settings.maxSteps();
      checkQuickly(budget);
      if (budget < LEAST_BUDGET) {
        return outcome(List.of(Advice.tinyBudget(budget, LEAST_BUDGET)));
      }
      Profile profile = checkThoroughly(budget);
      BothEnds<U, V> started =
          new BothEnds<>(workers, profile, warmUp(profile, budget), settings, goal);
      ends = Optional.of(started);
      started.run(() -> goal.mayStopEarly() && goal.isMetBy(outcome(List.of())));
      return outcome(List.of());
    } catch (Violation violation) {
      return failure(Verdict.INVALID, violation.finding(), null);
    } catch (Halt halt) {
      return halt.getCause() == null
          ? outcome(List.of(halt.finding()))
          : failure(Verdict.ERROR, halt.finding(), halt.getCause());
    } catch (OutOfMemoryError error) {
      // The sampler has filled the heap, and this thread was the first to find it so.
      workers.close();
      return failure(Verdict.ERROR, Halt.threw(error).finding(), error);
    }
  }

  /** Measures k = 1 to {@code maxK} on exactly {@code count} replicates. */
  List<TableRow> toTable(int maxK, long count) {
    try {
      long budget = Math.max(TABLE_BUDGET, settings.maxSteps());
      checkQuickly(budget);
      Profile profile = checkThoroughly(budget);
      List<Finding> reasons = new ArrayList<>();
      List<Plan<U, V>> plans =
          new Planner<>(
                  workers,
                  profile,
                  warmUp(profile, budget),
                  budget,
                  1,
                  key(Keys.Stage.SCOUTING),
                  reasons::add)
              .plan(settings.method(), false, -1);
      if (plans.isEmpty()) {
        throw new IllegalStateException(
            name
                + " has no power sums. "
                + reasons.stream().map(Finding::toString).collect(Collectors.joining(" ")));
      }
      Estimator<U, V> estimator = plans.get(0).estimator();
      Replicates<U, V> replicates =
          new Replicates<>(
              workers,
              estimator,
              IntStream.rangeClosed(1, maxK).boxed().toList(),
              key(Keys.Stage.MEASUREMENT));
      replicates.runTo(count);
      return Table.of(
          List.of(), replicates.sums(), estimator, profile.kind(), settings.confidence());
    } catch (Violation | Doubt | Halt stop) {
      throw new IllegalStateException(
          name + " has no power sums. " + stop.getMessage(), stop.getCause());
    }
  }

  @Override
  public void close() {
    workers.close();
  }

  private void checkQuickly(long budget) {
    name = workers.one(Chain::name);
    ContractChecks.quick(workers, budget, key(Keys.Stage.CONTRACT));
  }

  private Profile checkThoroughly(long budget) {
    return ContractChecks.thorough(workers, budget, key(Keys.Stage.CONTRACT));
  }

  private Pilot<U, V> warmUp(Profile profile, long budget) {
    return WarmUp.run(
        workers,
        profile,
        budget,
        profile.kind().stepRate(goal.maxLambda().orElse(1)),
        key(Keys.Stage.WARM_UP));
  }

  private long key(Keys.Stage stage) {
    return Keys.of(settings.seed(), stage);
  }

  /** The outcome as it stands, with {@code first} ahead of the measurement's own findings. */
  private Outcome outcome(List<Finding> first) {
    Interval interval = ends.map(BothEnds::interval).orElse(Interval.UNKNOWN);
    Verdict verdict = goal.verdict(interval.lower().value(), interval.upper().value());
    List<Finding> findings = new ArrayList<>(first);
    ends.ifPresent(both -> findings.addAll(both.findings(interval, verdict)));
    return new Outcome(
        name,
        verdict,
        interval.lower().value(),
        interval.upper().value(),
        settings.confidence(),
        goal.maxLambda(),
        workers.steps(),
        method(),
        List.copyOf(findings),
        ends.map(BothEnds::table).orElse(List.of()),
        null);
  }

  private Outcome failure(Verdict verdict, Finding finding, @Nullable Throwable cause) {
    return new Outcome(
        name,
        verdict,
        0,
        1,
        settings.confidence(),
        goal.maxLambda(),
        workers.steps(),
        method(),
        List.of(finding),
        List.of(),
        cause);
  }

  private Method method() {
    return ends.map(BothEnds::method).orElse(settings.method());
  }
}
