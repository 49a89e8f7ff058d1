package org.spectralgap.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.spectralgap.Verdict;
import org.spectralgap.distribution.StudentT;
import org.spectralgap.model.GaussianChain;
import org.spectralgap.model.MixingLaw;
import org.spectralgap.model.Probit;
import org.spectralgap.model.ScaleMixtureRegression;
import org.spectralgap.testing.DataSet;

/** The five figures of Qin, Hobert and Khare (2019): a closing gap, and growing n and p. */
@Tag("studies")
class ScalingStudyTest {
  /** The widest interval that AUTO may give on the Gaussian and probit chains. */
  private static final double MAX_WIDTH = 0.05;

  /** How much wider than the paper's guarded estimator AUTO may be on Laplace regression. */
  private static final double MAX_LOSS = 0.02;

  /** The paper's ω for the Gaussian chain is a t, whose degrees of freedom it leaves open. */
  private static final double DEGREES = 5;

  private final Page page = Page.configured();

  @Test
  void gaussianIntervalsStayNarrowAsTheGapCloses() {
    List<Comparison> cases =
        DoubleStream.of(0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.93, 0.95, 0.97, 0.98, 0.99)
            .mapToObj(this::gaussian)
            .toList();
    publish("gaussian", "The Gaussian chain as the gap closes", "λ", cases);
    assertNarrow(cases);
    assertThat(cases)
        .allSatisfy(
            each ->
                assertThat(Double.parseDouble(each.label()))
                    .isBetween(each.ours().lower(), each.ours().upper()));
  }

  @Test
  void probitIntervalsStayNarrowAsRowsAreAdded() {
    double[][] lupus = DataSet.load("lupus").design();
    List<Comparison> cases =
        IntStream.rangeClosed(1, 15)
            .mapToObj(copies -> probit(copies * lupus.length, Designs.stacked(lupus, copies)))
            .toList();
    publish("probit-n", "Probit regression as n grows, with p = 3", "n", cases);
    assertNarrow(cases);
  }

  @Test
  void probitIntervalsStayNarrowAsColumnsAreAdded() {
    List<Comparison> cases =
        IntStream.rangeClosed(3, 15)
            .mapToObj(p -> probit(p, Designs.polynomials(200, p)).withBetterOfLastTwo())
            .toList();
    publish("probit-p", "Probit regression as p grows, with n = 200", "p", cases);
    assertNarrow(cases);
  }

  @Test
  void laplaceIntervalsKeepUpWithThePapersAsRowsAreAdded() {
    double[][] groups = MatrixUtils.createRealIdentityMatrix(3).getData();
    List<Comparison> cases =
        IntStream.rangeClosed(2, 6)
            .mapToObj(copies -> laplace(3 * copies, Designs.stacked(groups, copies)))
            .toList();
    publish("laplace-n", "Laplace regression as n grows, with p = 3", "n", cases);
    assertKeepsUp(cases);
  }

  @Test
  void laplaceIntervalsKeepUpWithThePapersAsColumnsAreAdded() {
    List<Comparison> cases =
        IntStream.rangeClosed(1, 8).mapToObj(p -> laplace(p, Designs.polynomials(10, p))).toList();
    publish("laplace-p", "Laplace regression as p grows, with n = 10", "p", cases);
    assertKeepsUp(cases);
  }

  /** k is one past the first with s_k under 2, and at least 4: the paper's 4 and 70 at the ends. */
  private Comparison gaussian(double lambda) {
    int k = Math.max(4, (int) Math.ceil(Math.log(0.5) / Math.log(lambda)) + 1);
    double scale = Math.sqrt(lambda / 2 * (DEGREES - 2) / DEGREES);
    GaussianChain chain = GaussianChain.of(lambda);
    return Comparison.run(
        String.valueOf(lambda),
        chain,
        chain.withLatentProposal(StudentT.ofDegreesLocationAndScale(DEGREES, 0, scale)),
        k,
        page.scale().of(1_000_000 / k));
  }

  private Comparison probit(int label, double[][] x) {
    Probit probit = Designs.probit(x);
    return Comparison.run(
        String.valueOf(label), probit, probit.withPaperProposal(), 5, page.scale().of(400_000));
  }

  private Comparison laplace(int label, double[][] x) {
    ScaleMixtureRegression plain =
        ScaleMixtureRegression.of(x, Designs.laplaceResponses(x), MixingLaw.laplace());
    ScaleMixtureRegression paper = plain.withPaperProposal();
    return Comparison.run(String.valueOf(label), plain, paper, 4, page.scale().of(2_000_000))
        .withGuarded(paper);
  }

  private void publish(String part, String title, String axis, List<Comparison> cases) {
    Comparison.publish(page, part, title, axis, cases);
    assertThat(
            cases.stream()
                .flatMap(each -> Stream.concat(Stream.of(each.auto()), each.guarded().stream())))
        .allSatisfy(result -> assertThat(result.verdict()).isEqualTo(Verdict.ESTIMATED));
  }

  private void assertNarrow(List<Comparison> cases) {
    if (page.scale().isFull()) {
      assertThat(cases).allSatisfy(each -> assertThat(each.ours().width()).isLessThan(MAX_WIDTH));
      // Near 1 an interval with no upper bound would be narrow too.
      assertThat(cases).allSatisfy(each -> assertThat(each.ours().upper()).isLessThan(1));
    }
  }

  private void assertKeepsUp(List<Comparison> cases) {
    if (page.scale().isFull()) {
      assertThat(cases)
          .allSatisfy(
              each -> {
                assertThat(each.ours().upper()).isLessThan(1);
                assertThat(each.ours().width())
                    .isLessThanOrEqualTo(each.paperGuarded().width() + MAX_LOSS);
              });
    }
  }
}
