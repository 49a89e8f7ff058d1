package org.spectralgap.studies;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.spectralgap.GapResult;
import org.spectralgap.Verdict;
import org.spectralgap.model.Logistic;
import org.spectralgap.model.MixingLaw;
import org.spectralgap.model.ScaleMixtureRegression;
import org.spectralgap.spi.DaSampler;
import org.spectralgap.testing.DataSet;
import org.spectralgap.testing.Markdown;

/** The regressions on real data. The reference intervals are from separate prototypes. */
@Tag("studies")
class RealDataStudyTest {
  private static final double MAX_WIDTH = 0.05;

  private final Page page = Page.configured();

  @Test
  void regressionOnStacklossAgreesWithTheReferences() {
    DataSet data = DataSet.load("stackloss");
    Markdown table = table();
    Interval student =
        run(
            table,
            "stackloss, t₄ errors",
            ScaleMixtureRegression.of(data.design(), data.columns("y"), MixingLaw.studentT(4)));
    Interval laplace =
        run(
            table,
            "stackloss, Laplace errors",
            ScaleMixtureRegression.of(data.design(), data.columns("y"), MixingLaw.laplace()));
    page.write("stackloss", table.toString());
    assertAgrees(student, new Interval(0.54, 0.56));
    assertThat(laplace).matches(new Interval(0.57, 0.70)::overlaps, "overlaps the reference");
    assertUpperBound(laplace, 0.75);
  }

  @Test
  void bivariateRegressionOnFretsGetsAnUpperBound() {
    DataSet data = DataSet.load("frets");
    Markdown table = table();
    Interval student =
        run(
            table,
            "frets, bivariate t₄ errors",
            ScaleMixtureRegression.of(
                data.design("l1", "b1"), data.columns("l2", "b2"), MixingLaw.studentT(4)));
    page.write("frets", table.toString());
    assertUpperBound(student, 1);
  }

  @Test
  void logisticRegressionAgreesWithTheReferences() {
    Logistic pimaModel = logistic(DataSet.load("pima"));
    Markdown table = table();
    Interval nodal = run(table, "nodal, logistic", logistic(DataSet.load("nodal")));
    Interval pima = run(table, "pima, logistic", pimaModel);
    page.write("logistic", table.toString());
    assertAgrees(nodal, new Interval(0.41, 0.43));
    assertAgrees(pima, new Interval(0.52, 0.54));
  }

  private static Logistic logistic(DataSet data) {
    return Logistic.of(data.design(), data.outcomes(), data.gPrior(data.outcomes().length));
  }

  private static Markdown table() {
    return new Markdown("Sampler", "Steps", "`AUTO`", "Its width", "Its method");
  }

  private Interval run(Markdown table, String label, DaSampler<?, ?> sampler) {
    long steps = page.scale().of(2_000_000);
    GapResult result = Comparison.auto(label, sampler, steps);
    assertThat(result.verdict()).as("%s", result).isEqualTo(Verdict.ESTIMATED);
    Interval interval = Interval.of(result);
    table.add(label, steps, interval, interval.widthText(), result.method());
    return interval;
  }

  private void assertAgrees(Interval interval, Interval reference) {
    assertThat(interval).matches(reference::overlaps, "overlaps " + reference);
    if (page.scale().isFull()) {
      assertThat(interval.width()).as("the width of %s", interval).isLessThanOrEqualTo(MAX_WIDTH);
    }
  }

  private void assertUpperBound(Interval interval, double limit) {
    if (page.scale().isFull()) {
      assertThat(interval.upper()).isLessThan(limit);
    }
  }
}
