package org.spectralgap.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectralgap.testing.DataSet;
import org.spectralgap.testing.Draws;

class LogisticTest {
  private static final double[][] X = {{1, -2}, {1, -1}, {1, -0.5}, {1, 0.3}, {1, 1}, {1, 2.5}};
  private static final boolean[] MIXED = {false, true, false, true, false, true};
  private static final boolean[] SEPARATED = {false, false, false, true, true, true};
  private static final double[][] PRECISION = {{0.6, 0.2}, {0.2, 0.4}};
  private static final double[] MEAN = {1, -0.5};

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theChainHasThePosteriorMomentsGivenByQuadrature(boolean separated) {
    boolean[] y = separated ? SEPARATED : MIXED;
    Chains.assertPosterior(
        Logistic.of(X, y, PRECISION).withPriorMean(MEAN),
        beta -> beta,
        (a, b) -> logPosterior(y, a, b));
  }

  @Test
  void theConditionalsAreNormalisedAndTheirRatioFollowsThePosterior() {
    Logistic model = Logistic.of(X, MIXED, PRECISION).withPriorMean(MEAN);
    double[] omega = {0.1, 0.3, 0.2, 0.9, 0.05, 0.15};
    SummaryStatistics logMarginals = new SummaryStatistics();
    double mass = 0;
    for (double a = -8; a < 8; a += 0.25) {
      for (double b = -8; b < 8; b += 0.25) {
        double[] beta = {a, b};
        double logDensity = model.stateGiven(omega).logDensity(beta);
        mass += Math.exp(logDensity) / 16;
        logMarginals.addValue(
            logPosterior(MIXED, a, b) + model.latentGiven(beta).logDensity(omega) - logDensity);
      }
    }
    assertThat(mass).isCloseTo(1, within(1e-9));
    assertThat(logMarginals.getMax()).isCloseTo(logMarginals.getMin(), within(1e-11));
  }

  @Test
  void aStepIsSmoothInTheState() {
    Logistic model = Logistic.of(X, MIXED, PRECISION);
    assertThat(model.isSmooth()).isTrue();
    Draws.assertSmooth(
        t -> random -> Chains.step(model, new double[] {t, 1 - t}, random)[1], -3, 3);
  }

  @Test
  void veryUnequalAndNearlyCollinearColumnsGiveTheSameChain() {
    // β = Mγ, so the design becomes XM and the precision MᵀQM.
    var change = MatrixUtils.createRealMatrix(new double[][] {{1e-9, 1e12}, {0, 1e9}});
    Logistic plain = Logistic.of(X, MIXED, PRECISION);
    Logistic changed =
        Logistic.of(
            MatrixUtils.createRealMatrix(X).multiply(change).getData(),
            MIXED,
            change
                .transpose()
                .multiply(MatrixUtils.createRealMatrix(PRECISION))
                .multiply(change)
                .getData());
    assertThat(change.operate(run(changed, 20))).containsExactly(run(plain, 20), within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-12})
  void separatedDataUnderAVaguePriorKeepEverythingFinite(double precision) {
    Logistic model = Logistic.of(X, SEPARATED, new double[][] {{precision, 0}, {0, precision}});
    double[] beta = run(model, 200);
    double[] omega = model.latentGiven(beta).sample(new SplittableRandom(2));
    assertThat(beta[1]).isPositive();
    assertThat(model.latentGiven(beta).logDensity(omega)).isFinite();
    assertThat(model.stateGiven(omega).logDensity(beta)).isFinite();
  }

  @Test
  void startingPointsAreAboutTwiceAsWideAsThePosterior() {
    DataSet nodal = DataSet.load("nodal");
    Logistic model = Logistic.of(nodal.design(), nodal.outcomes(), nodal.gPrior(53));
    RandomGenerator random = new SplittableRandom(1);
    SummaryStatistics starts = new SummaryStatistics();
    SummaryStatistics chain = new SummaryStatistics();
    double[] beta = run(model, 20);
    for (int i = 0; i < 4000; i++) {
      starts.addValue(model.initialState(random)[0]);
      beta = Chains.step(model, beta, random);
      chain.addValue(beta[0]);
    }
    assertThat(starts.getStandardDeviation() / chain.getStandardDeviation()).isBetween(1.7, 2.3);
    assertThat(starts.getMean())
        .isCloseTo(chain.getMean(), within(chain.getStandardDeviation() / 2));
  }

  @Test
  void theInputIsCopied() {
    double[][] x = MatrixUtils.createRealMatrix(X).getData();
    double[][] precision = MatrixUtils.createRealMatrix(PRECISION).getData();
    boolean[] y = MIXED.clone();
    Logistic model = Logistic.of(x, y, precision);
    x[0][1] = 9;
    precision[0][0] = 9;
    y[0] = true;
    assertThat(run(model.withPriorMean(MEAN), 3))
        .isEqualTo(run(Logistic.of(X, MIXED, PRECISION).withPriorMean(MEAN), 3));
  }

  @Test
  void badInputIsRefusedWithTheCause() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Logistic.of(X, new boolean[5], PRECISION))
        .withMessageContaining("each of the 6 rows");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Logistic.of(new double[][] {{1, Double.NaN}}, new boolean[1], PRECISION))
        .withMessageContaining("x[0][1] must be finite");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Logistic.of(X, MIXED, new double[2][2]))
        .withMessageContaining("positive definite");
    double[][] twins =
        Arrays.stream(X).map(row -> new double[] {row[1], row[1]}).toArray(double[][]::new);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Logistic.of(twins, MIXED, new double[][] {{1e-30, 0}, {0, 1e-30}}))
        .withMessageContaining("rank deficient");
    assertThat(DoubleStream.of(run(Logistic.of(twins, MIXED, PRECISION), 5)))
        .as("a real prior makes up for the rank")
        .allMatch(Double::isFinite);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Logistic.of(X, MIXED, PRECISION).stateGiven(new double[6]))
        .withMessageContaining("must be positive");
  }

  private static double[] run(Logistic model, int steps) {
    RandomGenerator random = new SplittableRandom(1);
    double[] beta = model.initialState(random);
    for (int i = 0; i < steps; i++) {
      beta = Chains.step(model, beta, random);
    }
    return beta;
  }

  private static double logPosterior(boolean[] y, double a, double b) {
    double u = a - MEAN[0];
    double v = b - MEAN[1];
    double sum =
        -(PRECISION[0][0] * u * u + 2 * PRECISION[0][1] * u * v + PRECISION[1][1] * v * v) / 2;
    for (int i = 0; i < y.length; i++) {
      sum -= Math.log1p(Math.exp((y[i] ? -1 : 1) * (a + b * X[i][1])));
    }
    return sum;
  }
}
