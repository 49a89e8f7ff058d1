package org.spectralgap.studies;

import java.util.Locale;
import org.apache.commons.math3.linear.MatrixUtils;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.spectralgap.GapResult;
import org.spectralgap.Method;
import org.spectralgap.SpectralGap;
import org.spectralgap.model.Probit;
import org.spectralgap.spi.DaSampler;
import org.spectralgap.testing.DataSet;
import org.spectralgap.testing.Markdown;
import org.spectralgap.testing.PlainProbit;

/**
 * Widths on real data at the default budget. The reference intervals are at three standard errors,
 * from a separate pathwise estimator with exact Jacobians.
 */
@Tag("studies")
class ProbitStudyTest {
  private static final double G = Designs.PRIOR_WEIGHT;

  private final Page page = Page.configured();
  private final SoftAssertions targets = new SoftAssertions();
  private final Markdown table =
      new Markdown("Data", "Prior precision", "Method", "Interval", "Width", "Target", "Reference");

  @Test
  void autoIsNarrowOnEveryDataSet() {
    row("lupus", "XᵀX/3.499999", probit("lupus", G), Method.AUTO, 0.006, 0.5335, 0.5394);
    row(
        "lupus, PX-DA",
        "XᵀX/3.499999",
        probit("lupus", G).haarPxDa(),
        Method.AUTO,
        0.02,
        0.4274,
        0.4328);
    row("lupus", "XᵀX/55", probit("lupus", 55), Method.AUTO, 0.02, 0.9437, 0.9479);
    row("nodal", "XᵀX/3.499999", probit("nodal", G), Method.AUTO, 0.02, 0.4326, 0.4444);
    row(
        "nodal, PX-DA",
        "XᵀX/3.499999",
        probit("nodal", G).haarPxDa(),
        Method.AUTO,
        0.02,
        0.3793,
        0.3948);
    DataSet nodal = DataSet.load("nodal");
    double[][] vague = MatrixUtils.createRealIdentityMatrix(6).scalarMultiply(0.01).getData();
    row(
        "nodal",
        "I/100",
        Probit.of(nodal.design(), nodal.outcomes(), vague),
        Method.AUTO,
        0.02,
        0.7289,
        0.7349);
    row("pima", "XᵀX/200", probit("pima", 200), Method.AUTO, 0.02, 0.7603, 0.7644);
    row("mroz", "XᵀX/753", probit("mroz", 753), Method.AUTO, 0.02, 0.6321, 0.6353);
    row(
        "ionosphere (p = 34)",
        "XᵀX/3.499999",
        probit("ionosphere", G),
        Method.AUTO,
        0.03,
        0.5994,
        0.6154);
    GapResult slow =
        row(
            "ionosphere (p = 34)",
            "XᵀX/351",
            probit("ionosphere", 351),
            Method.AUTO,
            0.03,
            0.9906,
            0.9916);
    row("sonar (p = 61)", "XᵀX/3.499999", probit("sonar", G), Method.AUTO, 0.03, 0.6111, 0.6296);
    targets.assertThat(slow.upper()).isLessThan(0.995);
    publish("probit-auto");
  }

  @Test
  void coupledNeedsNoProposalAndShowsThatPxDaHelps() {
    GapResult plain =
        row("lupus", "XᵀX/3.499999", probit("lupus", G), Method.COUPLED, 0.02, 0.5335, 0.5394);
    GapResult haar =
        row(
            "lupus, PX-DA",
            "XᵀX/3.499999",
            probit("lupus", G).haarPxDa(),
            Method.COUPLED,
            0.02,
            0.4274,
            0.4328);
    row("nodal", "XᵀX/3.499999", probit("nodal", G), Method.COUPLED, 0.04, 0.4326, 0.4444);
    row("pima", "XᵀX/200", probit("pima", 200), Method.COUPLED, 0.06, 0.7603, 0.7644);
    DataSet lupus = DataSet.load("lupus");
    row(
        "lupus, drawn by rejection",
        "XᵀX/3.499999",
        PlainProbit.byRejection(lupus.design(), lupus.outcomes(), lupus.gPrior(G)),
        Method.COUPLED,
        0.12,
        0.5335,
        0.5394);
    targets.assertThat(haar.upper()).isLessThan(plain.lower());
    publish("probit-coupled");
  }

  private static Probit probit(String name, double g) {
    DataSet data = DataSet.load(name);
    return Probit.of(data.design(), data.outcomes(), data.gPrior(g));
  }

  private GapResult row(
      String data,
      String prior,
      DaSampler<?, ?> sampler,
      Method method,
      double target,
      double low,
      double high) {
    GapResult result =
        SpectralGap.of(() -> sampler)
            .method(method)
            .maxSteps(page.scale().of(2_000_000))
            .estimate();
    double width = result.upper() - result.lower();
    table.add(
        data,
        prior,
        result.method(),
        String.format(Locale.ROOT, "(%.4f, %.4f)", result.lower(), result.upper()),
        String.format(Locale.ROOT, "%.4f", width),
        String.valueOf(target),
        "(" + low + ", " + high + ")");
    targets.assertThat(width).as("%s", result).isLessThanOrEqualTo(target);
    targets
        .assertThat(result.lower() <= high && result.upper() >= low)
        .as("%s overlaps the reference", result)
        .isTrue();
    return result;
  }

  private void publish(String part) {
    page.write(part, table.toString());
    if (page.scale().isFull()) {
      targets.assertAll();
    }
  }
}
