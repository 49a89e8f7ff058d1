package org.spectralgap.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spectralgap.PowerSum;
import org.spectralgap.Verdict;
import org.spectralgap.testing.Markdown;
import org.spectralgap.testing.PaperTable;

/** Tables 1 to 3 of Qin, Hobert and Khare (2019), beside the values that it prints. */
@Tag("studies")
class TablesStudyTest {
  private final Page page = Page.configured();

  @ParameterizedTest
  @EnumSource
  void theTableIsReproduced(PaperTable printed) {
    String part = "table-" + (1 + List.of(PaperTable.values()).indexOf(printed));
    Comparison run =
        Comparison.run(
            part,
            printed.sampler(false),
            printed.sampler(true),
            printed.rows(),
            page.scale().of(printed.replicates()));
    Markdown sums = new Markdown("k", "s_k as printed", "s_k here", "l_k", "u_k");
    for (PowerSum sum : run.sums()) {
      sums.add(
          sum.k(),
          withError(printed.estimate(sum.k()), printed.standardError(sum.k())),
          withError(sum.estimate(), sum.standardError()),
          sum.lower(),
          sum.upper());
    }
    Markdown intervals =
        new Markdown("Steps", "λ₁ as printed", "The paper's estimator", "`AUTO`", "Its method");
    intervals.add(run.steps(), printed.interval(), run.paper(), run.ours(), run.auto().method());
    page.write(run.label(), sums + "\n" + intervals);

    assertThat(run.auto().verdict()).as("%s", run.auto()).isEqualTo(Verdict.ESTIMATED);
    printed.assertReproducedBy(run.sums());
  }

  private static String withError(double estimate, double standardError) {
    return Markdown.cell(estimate) + " ± " + Markdown.cell(standardError);
  }
}
