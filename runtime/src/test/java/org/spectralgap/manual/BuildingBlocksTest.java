package org.spectralgap.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.spectralgap.GapResult;
import org.spectralgap.SpectralGap;
import org.spectralgap.Verdict;
import org.spectralgap.distribution.CommonsMath;
import org.spectralgap.distribution.MultivariateNormal;
import org.spectralgap.distribution.TruncatedNormal;
import org.spectralgap.model.Logistic;
import org.spectralgap.model.MixingLaw;
import org.spectralgap.model.Probit;
import org.spectralgap.model.ScaleMixtureRegression;
import org.spectralgap.spi.DaSampler;
import org.spectralgap.spi.Distribution;
import org.spectralgap.spi.Sampleable;

/** The snippets of docs/distributions.md and docs/models.md. */
class BuildingBlocksTest {
  private final double[][] x = {{1, -1}, {1, -0.5}, {1, 0}, {1, 0.3}, {1, 0.8}, {1, 1.2}, {1, 2}};
  private final boolean[] y = {false, true, false, true, false, true, true};
  private final double[][] priorPrecision = {{2, 0}, {0, 2}};
  private final double[] responses = {-0.7, 0.4, -0.2, 1.1, 0.5, 2.3, 1.6};

  private static final class Conditionals implements DaSampler<double[], double[]> {
    private final RealMatrix x;
    private final boolean[] y;
    private final MultivariateNormal coefficients;

    Conditionals(RealMatrix x, boolean[] y, RealMatrix prior) {
      this.x = x;
      this.y = y;
      coefficients =
          MultivariateNormal.ofMeanAndPrecision(
              new double[x.getColumnDimension()], x.transpose().multiply(x).add(prior).getData());
    }

    @Override
    public double[] initialState(RandomGenerator random) {
      return coefficients.sample(random);
    }

    @Override
    public Distribution<double[]> latentGiven(double[] beta) {
      return TruncatedNormal.ofMeansAndSigns(x.operate(beta), y);
    }

    @Override
    public Distribution<double[]> stateGiven(double[] z) {
      return coefficients.withLinearTerm(x.preMultiply(z));
    }
  }

  @Test
  void theTwoConditionalsAreThoseOfTheReadyProbit() {
    Conditionals own =
        new Conditionals(
            MatrixUtils.createRealMatrix(x), y, MatrixUtils.createRealMatrix(priorPrecision));
    Probit ready = Probit.of(x, y, priorPrecision);
    double[] beta = {0.2, 0.7};
    double[] z = own.latentGiven(beta).sample(new Random(1));

    assertThat(own.latentGiven(beta).logDensity(z))
        .isCloseTo(ready.latentGiven(beta).logDensity(z), within(1e-10));
    assertThat(own.stateGiven(z).logDensity(beta))
        .isCloseTo(ready.stateGiven(z).logDensity(beta), within(1e-10));
  }

  @Test
  void commonsMathDrawsOnlyFromTheGeneratorThatItIsLent() {
    Sampleable<Double> gamma = gamma(3, 2);

    assertThat(gamma.sample(new Random(1)))
        .isEqualTo(gamma.sample(new Random(1)))
        .isNotEqualTo(gamma.sample(new Random(2)));
  }

  @Test
  void aReadySamplerGetsAnUpperBound() {
    Logistic model = Logistic.of(x, y, priorPrecision);
    GapResult result = SpectralGap.of(() -> model).targetWidth(0.1).estimate();

    assertThat(result.verdict()).isEqualTo(Verdict.ESTIMATED);
    assertThat(result.upper() - result.lower()).isLessThanOrEqualTo(0.1);
  }

  @Test
  void aProviderMethodGivesASamplerThatPasses() {
    assertThat(SpectralGap.of(DoseResponse::provider).check(0.9).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void studentErrorsAreSmoothAndLaplaceErrorsAreNot() {
    var student = ScaleMixtureRegression.of(x, responses, MixingLaw.studentT(4));
    var laplace = ScaleMixtureRegression.of(x, responses, MixingLaw.laplace());

    assertThat(student.isSmooth()).isTrue();
    assertThat(laplace.isSmooth()).isFalse();
  }

  @Test
  void aLawOfOnesOwnGivesAValidSampler() {
    var model = ScaleMixtureRegression.of(x, responses, new OwnLaw());

    assertThat(SpectralGap.of(() -> model).maxSteps(30_000).estimate().verdict())
        .isEqualTo(Verdict.ESTIMATED);
  }

  private static Sampleable<Double> gamma(double shape, double scale) {
    return random -> new GammaDistribution(CommonsMath.generator(random), shape, scale).sample();
  }
}
