package org.spectralgap.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.spectralgap.distribution.InverseWishart;
import org.spectralgap.distribution.MatrixNormal;
import org.spectralgap.distribution.MultivariateT;
import org.spectralgap.internal.numeric.Vectors;
import org.spectralgap.manual.OwnLaw;
import org.spectralgap.spi.Coordinates;
import org.spectralgap.spi.Distribution;
import org.spectralgap.testing.DataSet;
import org.spectralgap.testing.Draws;

class ScaleMixtureRegressionTest {
  private static final MixingLaw T4 = MixingLaw.studentT(4);
  private static final double[] SAMPLE = {-1.2, 0.1, 0.4, 0.9, 1.3, 1.4, 2.2, -0.3, 0.6, 6};
  private static final double[][] ONES = rows(SAMPLE.length, i -> 1);
  private static final double[][] HEADS = DataSet.load("frets").design("l1", "b1");
  private static final double[][] BROTHERS = DataSet.load("frets").columns("l2", "b2");
  private static final ScaleMixtureRegression FRETS =
      ScaleMixtureRegression.of(HEADS, BROTHERS, T4);
  private static final double[] WEIGHTS =
      IntStream.range(0, 25).mapToDouble(i -> Math.exp(2 * Math.sin(i * i))).toArray();

  @Test
  void eachLawGivesThePosteriorMomentsOfQuadrature() {
    assertPosterior(T4, error -> -2.5 * Math.log1p(error * error / 4));
    assertPosterior(MixingLaw.laplace(), error -> -Math.abs(error) / 2);
    assertPosterior(new OwnLaw(), error -> -3.5 * Math.log1p(error * error));
  }

  @Test
  void theRatioOfTheConditionalsFollowsAMultivariateTPosterior() {
    RandomGenerator random = new SplittableRandom(1);
    SummaryStatistics logMarginals = new SummaryStatistics();
    for (int count = 0; count < 20; count++) {
      RegressionState state = FRETS.initialState(random);
      double logPosterior = -1.5 * Math.log(determinant(state.scale()));
      for (int i = 0; i < HEADS.length; i++) {
        double[] fitted = matrix(state.coefficients()).preMultiply(HEADS[i]);
        logPosterior +=
            MultivariateT.ofDegreesLocationAndScale(4, fitted, state.scale())
                .logDensity(BROTHERS[i]);
      }
      logMarginals.addValue(
          logPosterior
              + FRETS.latentGiven(state).logDensity(WEIGHTS)
              - FRETS.stateGiven(WEIGHTS).logDensity(state));
    }
    assertThat(logMarginals.getMax()).isCloseTo(logMarginals.getMin(), within(1e-8));
  }

  @Test
  void theStateIsMatrixNormalOnTopOfInverseWishart() {
    RealMatrix weighted =
        matrix(HEADS).transpose().multiply(MatrixUtils.createRealDiagonalMatrix(WEIGHTS));
    RealMatrix spread = MatrixUtils.inverse(weighted.multiply(matrix(HEADS)));
    RealMatrix fit = spread.multiply(weighted).multiply(matrix(BROTHERS));
    RealMatrix residuals = matrix(BROTHERS).subtract(matrix(HEADS).multiply(fit));
    double[][] squares =
        residuals
            .transpose()
            .multiply(MatrixUtils.createRealDiagonalMatrix(WEIGHTS))
            .multiply(residuals)
            .getData();
    Distribution<RegressionState> conditional = FRETS.stateGiven(WEIGHTS);

    RegressionState state = conditional.sample(new SplittableRandom(1));
    assertThat(conditional.logDensity(state))
        .isCloseTo(
            InverseWishart.ofDegreesAndScale(22, squares).logDensity(state.scale())
                + MatrixNormal.ofMeanAndCovariances(fit.getData(), spread.getData(), state.scale())
                    .logDensity(state.coefficients()),
            within(1e-8));

    double[] left = {1, 190, 145};
    double[] right = {1, -2};
    Draws.assertFollow(
        random ->
            form(right, squares, right) / form(right, conditional.sample(random).scale(), right),
        ChiSquaredDistribution.of(21)::cumulativeProbability);
    double centre = form(left, fit.getData(), right);
    double leverage = form(left, spread.getData(), left);
    Draws.assertFollow(
        random -> {
          RegressionState draw = conditional.sample(random);
          return (form(left, draw.coefficients(), right) - centre)
              / Math.sqrt(leverage * form(right, draw.scale(), right));
        },
        NormalDistribution.of(0, 1)::cumulativeProbability);
  }

  @Test
  void coordinatesRoundTripAndHaveTheJacobianOfFiniteDifferences() {
    Coordinates<RegressionState> coordinates = FRETS.coordinates().orElseThrow();
    double[] entries = {30, 0.4, 0.5, 35, 0.3, 0.4, 40, 9, 12};
    RegressionState state = state(entries);
    double[] point = coordinates.flatten(state);
    RegressionState restored = coordinates.restore(point);
    assertThat(matrix(restored.coefficients()).subtract(matrix(state.coefficients())).getNorm())
        .isLessThan(1e-10);
    assertThat(matrix(restored.scale()).subtract(matrix(state.scale())).getNorm())
        .isLessThan(1e-12);
    double[][] jacobian = new double[entries.length][];
    for (int i = 0; i < entries.length; i++) {
      double[] moved = entries.clone();
      moved[i] += 1e-5;
      double[] after = coordinates.flatten(state(moved));
      jacobian[i] = IntStream.range(0, 9).mapToDouble(k -> (after[k] - point[k]) / 1e-5).toArray();
    }
    assertThat(coordinates.logJacobian(state))
        .isCloseTo(Math.log(Math.abs(determinant(jacobian))), within(1e-4));
  }

  @Test
  void onlyStudentErrorsClaimSmoothnessAndTheirStepIsSmooth() {
    assertThat(ScaleMixtureRegression.of(ONES, SAMPLE, MixingLaw.laplace()).isSmooth()).isFalse();
    assertThat(ScaleMixtureRegression.of(ONES, SAMPLE, new OwnLaw()).isSmooth()).isFalse();
    double[][] x =
        IntStream.range(0, 10)
            .mapToObj(i -> new double[] {1, i - 4.5, Math.cos(i)})
            .toArray(double[][]::new);
    ScaleMixtureRegression model = ScaleMixtureRegression.of(x, SAMPLE, T4);
    assertThat(model.isSmooth()).isTrue();
    Coordinates<RegressionState> coordinates = model.coordinates().orElseThrow();
    Draws.assertSmooth(
        t ->
            random ->
                Chains.step(model, coordinates.restore(new double[] {t, 0.2, -t, t / 3}), random)
                    .coefficients()[2][0],
        -2,
        2);
  }

  @Test
  void veryUnequalColumnScalesGiveTheSameChain() {
    RealMatrix left = MatrixUtils.createRealDiagonalMatrix(new double[] {1e-12, 1, 1e12});
    RealMatrix right = MatrixUtils.createRealDiagonalMatrix(new double[] {1e9, 1e-9});
    ScaleMixtureRegression scaled =
        ScaleMixtureRegression.of(
            matrix(HEADS).multiply(left).getData(), matrix(BROTHERS).multiply(right).getData(), T4);
    double[][] expected = matrix(run(FRETS).coefficients()).multiply(right).getData();
    double[][] actual = left.multiply(matrix(run(scaled).coefficients())).getData();
    for (int j = 0; j < 3; j++) {
      assertThat(new double[] {actual[j][0] / expected[j][0], actual[j][1] / expected[j][1]})
          .containsExactly(new double[] {1, 1}, within(1e-8));
    }
  }

  @Test
  void oneEnormousWeightPinsTheFitToItsRow() {
    double[] weights = WEIGHTS.clone();
    weights[3] = 1e18;
    Distribution<RegressionState> conditional = FRETS.stateGiven(weights);
    RegressionState state = conditional.sample(new SplittableRandom(1));
    assertThat(matrix(state.coefficients()).preMultiply(HEADS[3]))
        .containsExactly(BROTHERS[3], within(1e-6));
    weights[3] = 1e10;
    assertThat(state.scale()[0][0])
        .isCloseTo(
            FRETS.stateGiven(weights).sample(new SplittableRandom(1)).scale()[0][0], within(1e-3));
    assertThat(conditional.logDensity(state)).isFinite();
  }

  /** By quartiles, since the starts that are fitted to a few rows have no variance. */
  @Test
  void startingPointsAreAFewTimesAsWideAsThePosterior() {
    RandomGenerator random = new SplittableRandom(1);
    Coordinates<RegressionState> coordinates = FRETS.coordinates().orElseThrow();
    for (int coordinate : new int[] {1, 6}) {
      DescriptiveStatistics starts = new DescriptiveStatistics();
      DescriptiveStatistics chain = new DescriptiveStatistics();
      RegressionState state = run(FRETS);
      for (int i = 0; i < 3000; i++) {
        starts.addValue(coordinates.flatten(FRETS.initialState(random))[coordinate]);
        state = Chains.step(FRETS, state, random);
        chain.addValue(coordinates.flatten(state)[coordinate]);
      }
      assertThat(quartileRange(starts) / quartileRange(chain)).isBetween(1.3, 6.0);
      assertThat(starts.getPercentile(2.5)).isLessThan(chain.getPercentile(2.5));
      assertThat(starts.getPercentile(97.5)).isGreaterThan(chain.getPercentile(97.5));
    }
  }

  @Test
  void startingPointsReachBothClustersOfASplitSample() {
    double[] y = IntStream.range(0, 10).mapToDouble(i -> i % 2 * 100 + SAMPLE[i]).toArray();
    ScaleMixtureRegression model = ScaleMixtureRegression.of(ONES, y, MixingLaw.studentT(0.5));
    RandomGenerator random = new SplittableRandom(1);
    double[] ends =
        IntStream.range(0, 200).mapToDouble(i -> run(model, random).coefficients()[0][0]).toArray();
    assertThat(Arrays.stream(ends).filter(end -> Math.abs(end) < 5).count()).isGreaterThan(5);
    assertThat(Arrays.stream(ends).filter(end -> Math.abs(end - 100) < 5).count()).isGreaterThan(5);
  }

  @Test
  void thePapersProposalIsOptionalAndOnlyForLaplaceErrors() {
    ScaleMixtureRegression model = ScaleMixtureRegression.of(ONES, SAMPLE, MixingLaw.laplace());
    assertThat(model.latentProposal()).isEmpty();
    double[] z = Arrays.copyOf(WEIGHTS, 10);
    double expected =
        Arrays.stream(z).map(w -> -0.5 * Math.log(32 * Math.PI * w * w * w) - 1 / (32 * w)).sum();
    assertThat(model.withPaperProposal().latentProposal().orElseThrow().logDensity(z))
        .isCloseTo(expected, within(1e-11));
    assertThatIllegalStateException()
        .isThrownBy(FRETS::withPaperProposal)
        .withMessageContaining("Laplace");
  }

  @Test
  void aResidualOfExactlyZeroIsHarmless() {
    Distribution<double[]> latent =
        ScaleMixtureRegression.of(ONES, SAMPLE, MixingLaw.laplace())
            .latentGiven(RegressionState.of(new double[][] {{SAMPLE[2]}}, new double[][] {{1}}));
    assertThat(latent.logDensity(latent.sample(new SplittableRandom(1)))).isFinite();
  }

  @Test
  void theInputIsCopied() {
    double[][] x = matrix(HEADS).getData();
    double[][] y = matrix(BROTHERS).getData();
    ScaleMixtureRegression model = ScaleMixtureRegression.of(x, y, T4);
    x[0][1] = 9;
    y[0][1] = 9;
    assertThat(run(model)).isEqualTo(run(FRETS)).hasSameHashCodeAs(run(FRETS));
  }

  @Test
  void badInputIsRefusedWithTheCause() {
    assertRefused("each of the 25 rows", HEADS, ONES, T4);
    assertRefused("y[3][0] must be finite", ONES, rows(10, i -> i == 3 ? Double.NaN : i), T4);
    assertRefused("row 1 has length 2", rows(2, i -> 1), new double[][] {{1}, {1, 2}}, T4);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MixingLaw.studentT(0))
        .withMessageContaining("degreesOfFreedom");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RegressionState.of(ONES, new double[][] {{-1}}))
        .withMessageContaining("scale must be positive definite");
  }

  @Test
  void theFirstThreeConditionsForAProperPosteriorAreEnforced() {
    assertRefused("at least 5 rows", Arrays.copyOf(HEADS, 4), Arrays.copyOf(BROTHERS, 4), T4);
    double[][] collinear =
        Arrays.stream(HEADS)
            .map(row -> new double[] {1, row[1], 0.1 * row[1] - 7})
            .toArray(double[][]::new);
    assertRefused("column 2 of x", collinear, BROTHERS, T4);
    assertRefused("column 0 of y", HEADS, rows(25, i -> HEADS[i][1] / 3 + HEADS[i][2]), T4);
    assertRefused("moment of order 1.0", HEADS, BROTHERS, MixingLaw.laplace());
  }

  /** With s of n rows on a line, t errors need ν > (s − p)/(n − s): Fernández and Steel (1999). */
  @Test
  void exactFitsAreRefusedJustWhenTheTailsAreTooHeavyForThem() {
    double[][] x =
        IntStream.range(0, 22).mapToObj(i -> new double[] {1, i / 10.0}).toArray(double[][]::new);
    double[][] y = rows(22, i -> 0.3 + 0.7 * x[i][1] + (i % 6 == 0 ? Math.cos(i) : 0));
    assertRefused("18 of the 22 rows", x, y, T4);
    assertRefused("over 4.0 degrees", x, y, MixingLaw.studentT(0.5));
    assertThat(run(ScaleMixtureRegression.of(x, y, MixingLaw.studentT(4.1))).scale()[0][0])
        .isPositive();
    assertThat(run(ScaleMixtureRegression.of(x, y, MixingLaw.laplace())).scale()[0][0])
        .isPositive();
  }

  @Test
  void anExactFitOfACombinationOfResponsesIsFoundToo() {
    double[][] y =
        IntStream.range(0, 25)
            .mapToObj(i -> new double[] {BROTHERS[i][0], BROTHERS[i][0] + (i < 2 ? 3 + i : 0)})
            .toArray(double[][]::new);
    assertRefused("23 of the 25 rows", HEADS, y, T4);
  }

  @Test
  void anExactFitOfOneResponseIsFoundWhicheverComesFirst() {
    for (int tied = 0; tied < 2; tied++) {
      double[][] y = matrix(BROTHERS).getData();
      for (int i = 2; i < y.length; i++) {
        y[i][tied] = 0;
      }
      assertRefused("23 of the 25 rows", HEADS, y, T4);
    }
  }

  /** The fit through the far rows is a mode, where few planes have only clean rows to rest on. */
  @Test
  void anExactFitIsFoundBehindOutliersWithHighLeverage() {
    for (int seed = 0; seed < 5; seed++) {
      RandomGenerator random = new Random(seed);
      double[][] x = new double[200][30];
      double[][] y = new double[200][1];
      for (int i = 0; i < x.length; i++) {
        Arrays.setAll(x[i], j -> j == 0 ? 1 : random.nextGaussian());
        x[i][1] += i < 25 ? 30 : 0;
        y[i][0] = i < 25 ? random.nextGaussian() - 90 : 2 * x[i][1];
      }
      assertRefused("175 of the 200 rows", x, y, T4);
    }
  }

  @Test
  void dataWithTooFewDigitsLeftAreRefusedWithTheRemedy() {
    assertRefused("large offset", ONES, rows(10, i -> 1.7e12 + SAMPLE[i]), T4);
    assertRefused("y[4][0] is 1.0E99", ONES, rows(10, i -> i == 4 ? 1e99 : SAMPLE[i]), T4);
  }

  /** Far out, a row's pull on a t fit no longer depends on its distance. */
  @Test
  void aGrossOutlierInEveryResponseIsNotMistakenForCollinearity() {
    double[][] scales = new double[2][];
    for (int k = 0; k < 2; k++) {
      double[][] y = matrix(BROTHERS).getData();
      Arrays.fill(y[0], k == 0 ? 1e10 : 1e20);
      scales[k] = run(ScaleMixtureRegression.of(HEADS, y, T4)).scale()[0];
    }
    assertThat(scales[1]).containsExactly(scales[0], within(1e-3));
  }

  @Test
  void aRareDummyIsNotMistakenForAnExactFit() {
    double[][] x =
        IntStream.range(0, 25)
            .mapToObj(i -> new double[] {i < 2 ? 1 : 0, 1})
            .toArray(double[][]::new);
    assertThat(run(ScaleMixtureRegression.of(x, BROTHERS, MixingLaw.studentT(1))).scale()[0][0])
        .isPositive();
  }

  private static double quartileRange(DescriptiveStatistics values) {
    return values.getPercentile(75) - values.getPercentile(25);
  }

  /** From the columns of a 3 × 2 β, then the lower triangle of Σ. */
  private static RegressionState state(double[] e) {
    return RegressionState.of(
        new double[][] {{e[0], e[3]}, {e[1], e[4]}, {e[2], e[5]}},
        new double[][] {{e[6], e[7]}, {e[7], e[8]}});
  }

  private static void assertRefused(String cause, double[][] x, double[][] y, MixingLaw law) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ScaleMixtureRegression.of(x, y, law))
        .withMessageContaining(cause);
  }

  /** The Jeffreys prior is flat in (β, log σ). */
  private static void assertPosterior(MixingLaw law, DoubleUnaryOperator logErrorDensity) {
    Chains.assertPosterior(
        ScaleMixtureRegression.of(ONES, SAMPLE, law),
        state -> new double[] {state.coefficients()[0][0], Math.log(state.scale()[0][0]) / 2},
        (beta, logSigma) -> {
          double sigma = Math.exp(logSigma);
          double sum = 0;
          for (double y : SAMPLE) {
            sum += logErrorDensity.applyAsDouble((y - beta) / sigma) - logSigma;
          }
          return sum;
        });
  }

  private static RegressionState run(ScaleMixtureRegression model) {
    return run(model, new SplittableRandom(1));
  }

  private static RegressionState run(ScaleMixtureRegression model, RandomGenerator random) {
    RegressionState state = model.initialState(random);
    for (int i = 0; i < 30; i++) {
      state = Chains.step(model, state, random);
    }
    return state;
  }

  private static double[][] rows(int count, IntToDoubleFunction entry) {
    return IntStream.range(0, count)
        .mapToObj(i -> new double[] {entry.applyAsDouble(i)})
        .toArray(double[][]::new);
  }

  private static RealMatrix matrix(double[][] entries) {
    return MatrixUtils.createRealMatrix(entries);
  }

  private static double determinant(double[][] entries) {
    return new LUDecomposition(matrix(entries)).getDeterminant();
  }

  private static double form(double[] left, double[][] entries, double[] right) {
    return Vectors.dot(left, matrix(entries).operate(right));
  }
}
