package org.spectralgap.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.spectralgap.GapResult;
import org.spectralgap.SpectralGap;
import org.spectralgap.distribution.CommonsMath;
import org.spectralgap.distribution.Gamma;
import org.spectralgap.distribution.Normal;
import org.spectralgap.spi.Coordinates;
import org.spectralgap.spi.DaSampler;
import org.spectralgap.spi.Distribution;
import org.spectralgap.spi.ReversibleSampler;
import org.spectralgap.spi.Sampleable;

/** The rest of docs/writing-a-sampler.md, on chains whose λ₁ is ½. */
class OtherSamplersTest {
  record LogScale() implements Coordinates<Double> {
    @Override
    public double[] flatten(Double rate) {
      return new double[] {Math.log(rate)};
    }

    @Override
    public Double restore(double[] point) {
      return Math.exp(point[0]);
    }

    @Override
    public double logJacobian(Double rate) {
      return -Math.log(rate);
    }
  }

  /** E[next rate | rate] is (3 + rate) / 2, and the eigenfunctions are Laguerre polynomials. */
  static class GammaPoisson implements DaSampler<Double, Integer> {
    @Override
    public Double initialState(RandomGenerator random) {
      return random.nextDouble(0.1, 20);
    }

    @Override
    public Sampleable<Integer> latentGiven(Double rate) {
      return random ->
          new PoissonDistribution(CommonsMath.generator(random), rate, 1e-12, 10_000).sample();
    }

    @Override
    public Distribution<Double> stateGiven(Integer count) {
      return Gamma.ofShapeAndRate(3.0 + count, 2);
    }
  }

  static class WithCoordinates extends GammaPoisson {
    @Override
    public Optional<Coordinates<Double>> coordinates() {
      return Optional.of(new LogScale());
    }
  }

  static class WithProposal extends GammaPoisson {
    @Override
    public Optional<Distribution<Double>> stateProposal() {
      return Optional.of(Gamma.ofShapeAndRate(1.5, 0.4));
    }
  }

  public static class Autoregression implements ReversibleSampler<Double> {
    @Override
    public Double initialState(RandomGenerator random) {
      return random.nextDouble(-5, 5);
    }

    @Override
    public Distribution<Double> transition(Double x) {
      return Normal.ofMeanAndVariance(-0.5 * x, 0.75);
    }
  }

  @Test
  void aStateOnTheLogScalePasses() {
    passesAroundAHalf(SpectralGap.of(WithCoordinates::new));
  }

  @Test
  void aProposalOfOnesOwnPasses() {
    passesAroundAHalf(SpectralGap.of(WithProposal::new));
  }

  @Test
  void aReversibleChainIsBoundedInModulusAndNotSquared() {
    passesAroundAHalf(SpectralGap.of(Autoregression::new));
  }

  private static void passesAroundAHalf(SpectralGap gap) {
    GapResult result = gap.confidence(0.999).timeout(Duration.ofSeconds(20)).check(0.8);

    result.assertPassed();
    assertThat(0.5).isBetween(result.lower(), result.upper());
  }
}
