package org.spectralgap.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.spectralgap.GapResult;
import org.spectralgap.Method;
import org.spectralgap.SpectralGap;
import org.spectralgap.Verdict;
import org.spectralgap.model.GaussianChain;
import org.spectralgap.model.Probit;
import org.spectralgap.testing.Case;
import org.spectralgap.testing.Custom;
import org.spectralgap.testing.DataSet;
import org.spectralgap.testing.Markdown;
import org.spectralgap.testing.PlainProbit;

/** The full calibration, which writes its tables into the manual. */
@Tag("calibration")
class CalibrationTest {
  private static final Path PAGE = Markdown.page("calibration.md");
  private static final int SEEDS = 200;
  private static final long SMALL = 20_000;

  @Test
  void eachEndIsSeldomWrongOnKnownSpectra() {
    // A slow chain needs more steps before it has any upper bound that could be wrong.
    calibrate(
        "known",
        Case.known(),
        known -> known.low() > 0.98 && known.low() < 1 ? 500_000L : 100_000L,
        SEEDS);
  }

  @Test
  void eachEndIsSeldomWrongOnRealData() {
    DataSet.load("lupus");
    DataSet.load("pima");
    calibrate("real", Case.probits(), known -> 300_000L, 20);
  }

  @Test
  void itStillDecidesAtTheDefaultBudget() {
    DataSet lupus = DataSet.load("lupus");
    DataSet pima = DataSet.load("pima");
    SpectralGap gaussian = SpectralGap.of(() -> GaussianChain.of(0.5));
    SpectralGap state =
        SpectralGap.of(() -> Probit.of(lupus.design(), lupus.outcomes(), lupus.gPrior(3.499999)))
            .method(Method.STATE);
    SpectralGap draws =
        SpectralGap.of(
            () ->
                Custom.from(
                        PlainProbit.byRejection(pima.design(), pima.outcomes(), pima.gPrior(200)))
                    .drawsOnly());
    Markdown table =
        new Markdown("Sampler", "Threshold", "Right verdict", "Seeds that gave it", "Median steps");
    List<Boolean> met =
        List.of(
            decides(table, "Gaussian 0.5", gaussian, 0.6, Verdict.PASS),
            decides(table, "Gaussian 0.5", gaussian, 0.45, Verdict.TOO_SLOW),
            decides(table, "lupus probit, `STATE`", state, 0.65, Verdict.PASS),
            decides(table, "pima probit by rejection, draws only", draws, 0.73, Verdict.TOO_SLOW));
    Markdown.replace(PAGE, PAGE, "decides", table.toString());
    assertThat(met).as("%s", table).containsOnly(true);
  }

  private static boolean decides(
      Markdown table, String name, SpectralGap gap, double threshold, Verdict right) {
    List<GapResult> results =
        LongStream.range(0, 100)
            .parallel()
            .mapToObj(seed -> gap.threads(1).seed(seed).check(threshold))
            .toList();
    long count = results.stream().filter(result -> result.verdict() == right).count();
    table.add(
        name,
        String.valueOf(threshold),
        right,
        count + " of 100",
        results.stream().map(GapResult::steps).sorted().toList().get(50));
    return count >= 95;
  }

  private static void calibrate(
      String part, List<Case> cases, Function<Case, Long> large, int seedsAtLarge) {
    Markdown table =
        new Markdown(
            "Sampler",
            "λ₁",
            "Steps",
            "Seeds",
            "`AUTO`",
            "`LATENT`",
            "`STATE`",
            "`COUPLED`",
            "`PATHWISE`");
    SoftAssertions limits = new SoftAssertions();
    Cell total = new Cell(0, 0, 0, 0, 0);
    for (Case known : cases) {
      for (long budget : new long[] {SMALL, large.apply(known)}) {
        int seeds = budget == SMALL ? SEEDS : seedsAtLarge;
        List<Object> row =
            new ArrayList<>(List.of(known.name(), (known.low() + known.high()) / 2, budget, seeds));
        for (Method method : Method.values()) {
          if (Cell.methods(known.sampler()).contains(method)) {
            Cell cell = Cell.measure(known, method, budget, seeds);
            limits
                .assertThat(cell.isWithinLimits())
                .as("%s, %s, %d steps: %s", known, method, budget, cell)
                .isTrue();
            row.add(cell.passes() + " / " + cell.slows() + " (" + cell.bounded() + ")");
            total = total.plus(cell);
          } else {
            row.add("");
          }
        }
        table.add(row.toArray());
        System.out.println(row);
      }
    }
    Markdown.replace(
        PAGE,
        PAGE,
        part,
        table
            + String.format(
                Locale.ROOT,
                "\n"
                    + "In all, over %,d seeds: %,d false PASS, %,d false TOO_SLOW, and %,d INVALID"
                    + " or ERROR.\n",
                total.seeds(),
                total.passes(),
                total.slows(),
                total.refusals()));
    limits.assertAll();
  }
}
