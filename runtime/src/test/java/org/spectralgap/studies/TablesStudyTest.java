package org.spectralgap.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.spectralgap.PowerSum;
import org.spectralgap.Verdict;
import org.spectralgap.distribution.Normal;
import org.spectralgap.model.GaussianChain;
import org.spectralgap.model.Probit;
import org.spectralgap.testing.DataSet;

/** Tables 1 to 3 of Qin, Hobert and Khare (2019), beside the values that it prints. */
@Tag("studies")
class TablesStudyTest {
  private final Page page = Page.configured();

  @Test
  void table1IsReproducedOnTheGaussianChain() {
    GaussianChain chain = GaussianChain.of(0.5);
    reproduce(
        Comparison.run(
            "table-1",
            chain,
            chain.withLatentProposal(Normal.ofMeanAndVariance(0, 1)),
            4,
            page.scale().of(100_000)),
        new double[][] {{1.996, 0.004}, {1.331, 0.004}, {1.142, 0.004}, {1.068, 0.004}},
        "(0.442, 0.524)");
  }

  @Test
  void table2IsReproducedOnLupus() {
    Probit probit = lupus();
    reproduce(
        Comparison.run("table-2", probit, probit.withPaperProposal(), 5, page.scale().of(400_000)),
        new double[][] {
          {6.744, 0.072}, {2.041, 0.007}, {1.363, 0.004}, {1.156, 0.004}, {1.068, 0.003}
        },
        "(0.397, 0.595)");
  }

  @Test
  void table3IsReproducedOnLupusWithHaarPxDa() {
    Probit probit = lupus();
    reproduce(
        Comparison.run(
            "table-3",
            probit.haarPxDa(),
            probit.withPaperProposal().haarPxDa(),
            5,
            page.scale().of(400_000)),
        new double[][] {
          {3.796, 0.012}, {1.538, 0.004}, {1.172, 0.004}, {1.060, 0.003}, {1.025, 0.003}
        },
        "(0.321, 0.503)");
  }

  private static Probit lupus() {
    DataSet lupus = DataSet.load("lupus");
    return Probit.of(lupus.design(), lupus.outcomes(), lupus.gPrior(Designs.PRIOR_WEIGHT));
  }

  /** Each row of {@code printed} is an estimate of s_k and its standard error. */
  private void reproduce(Comparison run, double[][] printed, String printedInterval) {
    Table sums = new Table("k", "s_k as printed", "s_k here", "l_k", "u_k");
    for (PowerSum sum : run.sums()) {
      double[] row = printed[sum.k() - 1];
      sums.add(
          sum.k(),
          withError(row[0], row[1]),
          withError(sum.estimate(), sum.standardError()),
          sum.lower(),
          sum.upper());
    }
    Table intervals =
        new Table("Steps", "λ₁ as printed", "The paper's estimator", "`AUTO`", "Its method");
    intervals.add(run.steps(), printedInterval, run.paper(), run.ours(), run.auto().method());
    page.write(run.label(), sums + "\n" + intervals);

    assertThat(run.auto().verdict()).as("%s", run.auto()).isEqualTo(Verdict.ESTIMATED);
    for (PowerSum sum : run.sums()) {
      double[] row = printed[sum.k() - 1];
      assertThat(sum.estimate())
          .as("%s", sum)
          .isCloseTo(row[0], within(4 * Math.hypot(row[1], sum.standardError())));
    }
  }

  private static String withError(double estimate, double standardError) {
    return Table.cell(estimate) + " ± " + Table.cell(standardError);
  }
}
