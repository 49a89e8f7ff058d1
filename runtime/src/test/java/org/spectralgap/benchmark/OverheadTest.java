package org.spectralgap.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spectralgap.benchmark.Table.fixed;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.spectralgap.Method;
import org.spectralgap.model.Probit;

@Tag("benchmark")
class OverheadTest {
  private static final long STEPS = 1_000_000;

  @Test
  void theEngineAddsLittleToTheSamplersOwnWork() throws IOException {
    Probit probit = Problem.named("lupus").probit();
    Table table =
        new Table("overhead", "Method", "Whole run (s)", "Sampler alone (s)", "Added", "Target");
    for (Method method : List.of(Method.AUTO, Method.STATE, Method.COUPLED, Method.PATHWISE)) {
      CountingProbit counter = new CountingProbit(probit);
      new WholeRun(counter, method, STEPS, 1).run();
      double[] seconds =
          Stopwatch.compare(
              new WholeRun(probit, method, STEPS, 1),
              () -> assertThat(counter.replay()).isFinite());
      double added = seconds[0] / seconds[1] - 1;
      table.row(
          "`" + method + "`",
          fixed(seconds[0], 2),
          fixed(seconds[1], 2),
          fixed(100 * added, 0) + "%",
          table.target("at most 25%", added <= 0.25));
    }
    table.publish();
  }
}
