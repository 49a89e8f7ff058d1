package org.spectralgap.internal.run;

import java.util.List;
import java.util.function.Supplier;
import org.spectralgap.internal.bounds.TableRow;
import org.spectralgap.internal.verdict.Goal;
import org.spectralgap.internal.verdict.Outcome;
import org.spectralgap.spi.DaSampler;

/** The entry to a run. */
@SuppressWarnings("DoNotCallSuggester")
public final class Engine {
  private Engine() {}

  public static Outcome run(
      Supplier<? extends DaSampler<?, ?>> samplers, Settings settings, Goal goal) {
    throw new UnsupportedOperationException("no estimator yet");
  }

  public static List<TableRow> table(
      Supplier<? extends DaSampler<?, ?>> samplers, Settings settings, int maxK, long replicates) {
    throw new UnsupportedOperationException("no estimator yet");
  }
}
