package org.spectralgap.internal.run;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.spectralgap.internal.bounds.TableRow;
import org.spectralgap.internal.verdict.Goal;
import org.spectralgap.internal.verdict.Outcome;
import org.spectralgap.spi.DaSampler;

/** The entry to a run. */
public final class Engine {
  /** A table keeps the covariances of its rows, which take the square of this in memory. */
  private static final int LARGEST_TABLE = 2000;

  private Engine() {}

  /** Runs a sampler until the goal is met or the budget is spent. */
  public static Outcome run(
      Supplier<? extends DaSampler<?, ?>> samplers, Settings settings, Goal goal) {
    try (Run<?, ?> run = new Run<>(alike(samplers), settings, goal)) {
      return run.toVerdict();
    }
  }

  /** The table for k = 1 to {@code maxK}. */
  public static List<TableRow> table(
      Supplier<? extends DaSampler<?, ?>> samplers, Settings settings, int maxK, long replicates) {
    if (maxK < 1 || maxK > LARGEST_TABLE) {
      throw new IllegalArgumentException(
          "The largest k must be from 1 to "
              + LARGEST_TABLE
              + ", but is "
              + maxK
              + ". For a slower chain use estimate(), whose table skips values of k.");
    }
    if (replicates < 2) {
      throw new IllegalArgumentException(
          "A standard error needs at least 2 replicates, but " + replicates + " were asked for.");
    }
    try (Run<?, ?> run =
        new Run<>(alike(samplers), settings, Goal.estimate(OptionalDouble.empty()))) {
      return run.toTable(maxK, replicates);
    }
  }

  @SuppressWarnings("unchecked") // One supplier's samplers share their types, whatever those are.
  private static <U, V> Supplier<DaSampler<U, V>> alike(
      Supplier<? extends DaSampler<?, ?>> samplers) {
    return () -> (DaSampler<U, V>) samplers.get();
  }
}
