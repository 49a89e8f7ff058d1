package org.spectralgap.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectralgap.spi.DaSampler;
import org.spectralgap.spi.Distribution;
import org.spectralgap.spi.SandwichSampler;
import org.spectralgap.testing.DataSet;
import org.spectralgap.testing.Draws;
import org.spectralgap.testing.PlainProbit;

class ProbitTest {
  private static final double[][] X = {{1, -1.5}, {1, -0.4}, {1, 0.2}, {1, 0.9}, {1, 2}};
  private static final boolean[] MIXED = {false, true, false, true, true};
  private static final boolean[] SEPARATED = {false, false, true, true, true};
  private static final double[][] Q = {{1, 0.3}, {0.3, 0.5}};
  private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);
  private static final List<ToDoubleFunction<double[]>> MOMENTS =
      List.of(b -> b[0], b -> b[1], b -> b[0] * b[0], b -> b[0] * b[1], b -> b[1] * b[1]);

  @ParameterizedTest
  @CsvSource({"false, 0, 0", "false, 1, -2", "true, 0, 0", "true, -0.5, 2"})
  void bothChainsHaveThePosteriorMomentsGivenByQuadrature(boolean separated, double m0, double m1) {
    boolean[] y = separated ? SEPARATED : MIXED;
    double[] mean = {m0, m1};
    Probit probit = Probit.of(X, y, Q).withPriorMean(mean);
    assertMoments(probit, y, mean);
    assertMoments(probit.haarPxDa(), y, mean);
  }

  @Test
  void thePlainSamplersHaveThoseMomentsToo() {
    assertMoments(PlainProbit.byRejection(X, MIXED, Q), MIXED, new double[2]);
    assertMoments(PlainProbit.byInversion(X, MIXED, Q), MIXED, new double[2]);
  }

  @Test
  void theRatioOfTheConditionalsIsProportionalToThePosterior() {
    double[] mean = {1, -2};
    Probit probit = Probit.of(X, MIXED, Q).withPriorMean(mean);
    double[] z = {-1, 0.5, -0.2, 2, 0.1};
    ToDoubleFunction<double[]> constant =
        b ->
            probit.stateGiven(z).logDensity(b)
                - probit.latentGiven(b).logDensity(z)
                - logPosterior(b, MIXED, mean);
    assertThat(constant.applyAsDouble(new double[] {3, -11}))
        .isCloseTo(constant.applyAsDouble(new double[2]), within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1.5})
  void theMoveForgetsTheScaleOfItsArgumentAndLeavesItUnchanged(double priorMean) {
    var haar = Probit.of(X, MIXED, Q).withPriorMean(new double[] {priorMean, 0}).haarPxDa();
    double[] z = {-1, 0.5, -0.2, 2, 0.1};
    double[] stretched = Arrays.stream(z).map(value -> 1000 * value).toArray();
    assertThat(haar.move(z, new SplittableRandom(1)))
        .containsExactly(haar.move(stretched, new SplittableRandom(1)), within(1e-12));
    assertThat(z).containsExactly(-1, 0.5, -0.2, 2, 0.1);
  }

  @Test
  void aStepIsSmoothInTheState() {
    Probit probit = Probit.of(X, MIXED, Q);
    for (var sampler :
        List.of(probit, probit.haarPxDa(), probit.withPriorMean(new double[] {1, 1}).haarPxDa())) {
      assertThat(sampler.isSmooth()).isTrue();
      Draws.assertSmooth(b -> random -> step(sampler, new double[] {0.3, b}, random)[1], -9, 3);
    }
  }

  @Test
  void rescalingColumnsRescalesTheChainAndItsProposal() {
    double[][] x =
        Arrays.stream(X)
            .map(row -> new double[] {row[0] * 1e-9, row[1] * 1e12})
            .toArray(double[][]::new);
    double[][] q = {{1e-18, 0.3e3}, {0.3e3, 0.5e24}};
    var plain = Probit.of(X, MIXED, Q).withPaperProposal().haarPxDa();
    var scaled = Probit.of(x, MIXED, q).withPaperProposal().haarPxDa();
    double[] expected = run(plain, 3);
    double[] actual = run(scaled, 3);
    assertThat(new double[] {actual[0] * 1e-9, actual[1] * 1e12})
        .containsExactly(expected, within(1e-9));
    assertThat(scaled.stateProposal().orElseThrow().logDensity(actual))
        .isCloseTo(
            plain.stateProposal().orElseThrow().logDensity(expected) + Math.log(1e3), within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-8, 1e-20})
  void separatedDataUnderAVaguePriorKeepEverythingFinite(double precision) {
    Probit probit =
        Probit.of(X, SEPARATED, new double[][] {{precision, 0}, {0, precision}})
            .withPaperProposal();
    Distribution<double[]> psi = probit.stateProposal().orElseThrow();
    RandomGenerator random = new SplittableRandom(1);
    for (int i = 0; i < 200; i++) {
      double[] beta = i % 2 == 0 ? psi.sample(random) : probit.initialState(random);
      assertThat(psi.logDensity(step(probit.haarPxDa(), beta, random))).isFinite();
      assertThat(probit.latentGiven(beta).logDensity(probit.latentGiven(beta).sample(random)))
          .isFinite();
    }
    // The posterior is the prior cut down to a cone, so PX-DA must reach the prior's scale.
    assertThat(run(probit.haarPxDa(), 1000)[1] * Math.sqrt(precision)).isBetween(1e-3, 6.0);
  }

  @Test
  void moreColumnsThanRowsAreAllowedByAProperPrior() {
    Probit probit = Probit.of(new double[][] {{1, 2}}, new boolean[] {true}, Q).withPaperProposal();
    double[] beta = run(probit.withPriorMean(new double[] {1, 1}).haarPxDa(), 100);
    assertThat(probit.stateProposal().orElseThrow().logDensity(beta)).isFinite();
    assertThat(probit.meetsTraceClassCondition()).isFalse();
  }

  @Test
  void startingPointsAreAboutTwiceAsWideAsThePosterior() {
    Probit probit = Probit.of(X, MIXED, Q);
    RandomGenerator random = new SplittableRandom(1);
    SummaryStatistics slopes = new SummaryStatistics();
    for (int i = 0; i < 10_000; i++) {
      slopes.addValue(probit.initialState(random)[1]);
    }
    double[] moments = momentsByQuadrature(MIXED, new double[2]);
    double sd = Math.sqrt(moments[4] - moments[1] * moments[1]);
    assertThat(slopes.getMean()).isCloseTo(moments[1], within(sd / 2));
    assertThat(slopes.getStandardDeviation() / sd).isBetween(1.5, 2.5);
  }

  @Test
  void thePapersProposalIsOptionalAndMatchesOneBuiltFromGlmInR() {
    DataSet nodal = DataSet.load("nodal");
    Probit probit = Probit.of(nodal.design(), nodal.outcomes(), nodal.gPrior(3.499999));
    assertThat(probit.haarPxDa().stateProposal()).isEmpty();
    Distribution<double[]> psi =
        probit
            .withPaperProposal()
            .withPriorMean(new double[6])
            .haarPxDa()
            .stateProposal()
            .orElseThrow();
    assertThat(psi.logDensity(new double[6])).isCloseTo(-3.967720598, within(1e-5));
    assertThat(psi.logDensity(new double[] {-1, 0, 0.5, 0.5, 0.5, 0.5}))
        .isCloseTo(1.166880599, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"0.1, true", "3.499999, true", "3.500001, false", "53, false"})
  void theTraceClassConditionHoldsUnderSevenHalves(double g, boolean expected) {
    DataSet nodal = DataSet.load("nodal");
    assertThat(
            Probit.of(nodal.design(), nodal.outcomes(), nodal.gPrior(g)).meetsTraceClassCondition())
        .isEqualTo(expected);
  }

  @Test
  void theInputIsCopied() {
    double[][] x = {{1}, {2}};
    boolean[] y = {true, false};
    double[][] q = {{1}};
    double[] mean = {1};
    Probit probit = Probit.of(x, y, q).withPriorMean(mean);
    double[] before = run(probit.withPaperProposal().haarPxDa(), 3);
    x[0][0] = 7;
    y[0] = false;
    q[0][0] = 7;
    mean[0] = 7;
    assertThat(run(probit.withPaperProposal().haarPxDa(), 3)).isEqualTo(before);
  }

  @Test
  void badInputIsRefusedWithTheCause() {
    boolean[] y = {true, false};
    assertRefused("at least one row", () -> Probit.of(new double[0][], y, Q));
    assertRefused("5 rows of x, but has 2", () -> Probit.of(X, y, Q));
    assertRefused("row 1 has length 1", () -> Probit.of(new double[][] {{1, 2}, {1}}, y, Q));
    assertRefused(
        "x[1][1] must be finite", () -> Probit.of(new double[][] {{1, 2}, {1, Double.NaN}}, y, Q));
    assertRefused("2 columns of x", () -> Probit.of(X, MIXED, new double[][] {{1}}));
    assertRefused(
        "prior's precision must be positive definite", () -> Probit.of(X, MIXED, new double[2][2]));
    assertRefused(
        "prior's precision must be symmetric",
        () -> Probit.of(X, MIXED, new double[][] {{1, 0.5}, {0, 1}}));
    assertRefused(
        "prior's mean must have length 2",
        () -> Probit.of(X, MIXED, Q).withPriorMean(new double[3]));
    assertRefused("rank deficient", () -> Probit.of(new double[][] {{1e9, 1e9}, {2e9, 2e9}}, y, Q));
  }

  private static void assertRefused(String cause, ThrowingCallable call) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(cause);
  }

  /** Within five standard errors, which come from the means of 100 long batches. */
  private static void assertMoments(
      DaSampler<double[], double[]> sampler, boolean[] y, double[] mean) {
    int batches = 100;
    int length = 1000;
    RandomGenerator random = new SplittableRandom(1);
    List<SummaryStatistics> averages =
        MOMENTS.stream().map(moment -> new SummaryStatistics()).toList();
    double[] beta = run(sampler, 100);
    for (int batch = 0; batch < batches; batch++) {
      double[][] states = new double[length][];
      for (int i = 0; i < length; i++) {
        beta = step(sampler, beta, random);
        states[i] = beta;
      }
      for (int m = 0; m < MOMENTS.size(); m++) {
        averages.get(m).addValue(Arrays.stream(states).mapToDouble(MOMENTS.get(m)).sum() / length);
      }
    }
    double[] expected = momentsByQuadrature(y, mean);
    for (int m = 0; m < expected.length; m++) {
      assertThat(averages.get(m).getMean())
          .as("moment %d of %s", m, sampler.name())
          .isCloseTo(expected[m], within(5 * Math.sqrt(averages.get(m).getVariance() / batches)));
    }
  }

  /** The trapezoid rule, which converges geometrically for so smooth a density. */
  private static double[] momentsByQuadrature(boolean[] y, double[] mean) {
    double[] sums = new double[MOMENTS.size()];
    double total = 0;
    for (int i = -50; i <= 50; i++) {
      for (int j = -60; j <= 60; j++) {
        double[] beta = {i / 5.0, j / 5.0};
        double weight = Math.exp(logPosterior(beta, y, mean));
        total += weight;
        for (int m = 0; m < sums.length; m++) {
          sums[m] += weight * MOMENTS.get(m).applyAsDouble(beta);
        }
      }
    }
    double normaliser = total;
    return Arrays.stream(sums).map(sum -> sum / normaliser).toArray();
  }

  private static double logPosterior(double[] beta, boolean[] y, double[] mean) {
    double a = beta[0] - mean[0];
    double b = beta[1] - mean[1];
    double sum = -(Q[0][0] * a * a + 2 * Q[0][1] * a * b + Q[1][1] * b * b) / 2;
    for (int i = 0; i < y.length; i++) {
      double predictor = X[i][0] * beta[0] + X[i][1] * beta[1];
      sum += Math.log(STANDARD.cumulativeProbability(y[i] ? predictor : -predictor));
    }
    return sum;
  }

  private static double[] run(DaSampler<double[], double[]> sampler, int steps) {
    RandomGenerator random = new SplittableRandom(2);
    double[] beta = sampler.initialState(random);
    for (int i = 0; i < steps; i++) {
      beta = step(sampler, beta, random);
    }
    return beta;
  }

  private static double[] step(
      DaSampler<double[], double[]> sampler, double[] beta, RandomGenerator random) {
    double[] z = sampler.latentGiven(beta).sample(random);
    if (sampler instanceof SandwichSampler<double[], double[]> sandwich) {
      z = sandwich.move(z, random);
    }
    return sampler.stateGiven(z).sample(random);
  }
}
