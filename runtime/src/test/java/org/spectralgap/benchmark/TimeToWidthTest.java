package org.spectralgap.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spectralgap.benchmark.Table.fixed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.spectralgap.GapResult;
import org.spectralgap.Method;
import org.spectralgap.SpectralGap;
import org.spectralgap.Verdict;
import org.spectralgap.model.Probit;

@Tag("benchmark")
class TimeToWidthTest {
  private static final double WIDTH = 0.02;
  private static final int SEEDS = 5;

  @Test
  void autoReachesATenthOfThePapersWidthInATenthOfItsSteps() throws IOException {
    Probit probit = Problem.named("lupus").probit();
    Table table =
        new Table(
            "width",
            "Method",
            "Seeds that reach it",
            "Width",
            "Steps",
            "Most steps",
            "Seconds",
            "Target");
    for (Method method : Method.values()) {
      SpectralGap gap = SpectralGap.of(() -> probit).method(method).targetWidth(WIDTH).threads(1);
      GapResult warmUp = gap.seed(0).estimate();
      assertThat(warmUp.verdict()).as("%s", warmUp).isEqualTo(Verdict.ESTIMATED);
      List<GapResult> results = new ArrayList<>();
      double[] seconds = new double[SEEDS];
      for (int i = 0; i < SEEDS; i++) {
        SpectralGap seeded = gap.seed(i + 1);
        seconds[i] = Stopwatch.seconds(() -> results.add(seeded.estimate()));
      }
      double[] widths =
          results.stream().mapToDouble(result -> result.upper() - result.lower()).toArray();
      long reached =
          results.stream().filter(result -> result.upper() - result.lower() <= WIDTH).count();
      long most = results.stream().mapToLong(GapResult::steps).max().orElseThrow();
      table.row(
          "`" + method + "`",
          reached + " of " + SEEDS,
          fixed(Stopwatch.median(widths), 3),
          fixed(Stopwatch.median(results.stream().mapToDouble(GapResult::steps).toArray()), 0),
          fixed((double) most, 0),
          fixed(Stopwatch.median(seconds), 2),
          method == Method.AUTO
              ? table.target("every seed within 200,000 steps", reached == SEEDS && most <= 200_000)
              : "");
    }
    table.publish();
  }
}
