package org.spectralgap.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.AbstractMultivariateRealDistribution;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.CauchyDistribution;
import org.apache.commons.math3.distribution.EnumeratedRealDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.MixtureMultivariateNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spectralgap.spi.Distribution;
import org.spectralgap.testing.Draws;

class CommonsMathTest {
  /** One standard normal from a generator of its own, which keeps a spare between calls. */
  private static final class Custom extends AbstractMultivariateRealDistribution {
    Custom() {
      super(new Well19937c(), 1);
    }

    @Override
    public double[] sample() {
      return new double[] {random.nextGaussian()};
    }

    @Override
    public double density(double[] x) {
      return Math.exp(-x[0] * x[0] / 2) / Math.sqrt(2 * Math.PI);
    }
  }

  private static final NormalDistribution STANDARD = new NormalDistribution(null, 0, 1);

  static List<RealDistribution> reals() {
    return List.of(
        STANDARD,
        new GammaDistribution(null, 3, 1e-14),
        new GammaDistribution(null, 0.05, 1e9),
        new BetaDistribution(null, 0.1, 4),
        new LogNormalDistribution(null, -30, 2),
        new CauchyDistribution(null, 0, 1),
        new TDistribution(null, 3),
        new UniformRealDistribution(null, -2, -1));
  }

  @Test
  void theGeneratorKeepsNothingBetweenDraws() {
    RandomGenerator ours = new SplittableRandom(1);
    RandomGenerator twin = new SplittableRandom(1);
    NormalDistribution normal = new NormalDistribution(CommonsMath.generator(ours), 0, 1);
    for (int i = 0; i < 3; i++) {
      assertThat(normal.sample()).isEqualTo(twin.nextGaussian());
      assertThat(ours.nextLong()).isEqualTo(twin.nextLong());
    }
    assertThatThrownBy(() -> normal.reseedRandomGenerator(1)).hasMessageContaining("must not seed");
  }

  @Test
  void existingSamplersKeepTheirLawOnOurGenerator() {
    Draws.assertFollow(
        random -> new GammaDistribution(CommonsMath.generator(random), 2.5, 3).sample(),
        new GammaDistribution(null, 2.5, 3)::cumulativeProbability);
  }

  @ParameterizedTest
  @MethodSource("reals")
  void aWrappedRealIsInvertedPreciselyOnAnyScale(RealDistribution real) {
    Distribution<Double> wrapped = CommonsMath.wrap(real);
    RandomGenerator random = new SplittableRandom(1);
    RandomGenerator twin = new SplittableRandom(1);
    for (int i = 0; i < 500; i++) {
      double draw = wrapped.sample(random);
      assertThat(real.cumulativeProbability(draw)).isCloseTo(twin.nextDouble(), within(1e-12));
      assertThat(wrapped.logDensity(draw)).isCloseTo(Math.log(real.density(draw)), within(1e-9));
    }
    assertThat(wrapped.logDensity(Math.nextDown(real.getSupportLowerBound())))
        .isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void aWrappedRealWithAtomsDrawsExactlyThoseAtoms() {
    Distribution<Double> wrapped =
        CommonsMath.wrap(
            new EnumeratedRealDistribution(
                new double[] {-1, 0, 2.5}, new double[] {0.3, 0.3, 0.4}));
    RandomGenerator random = new SplittableRandom(1);
    assertThat(Independent.of(100, i -> wrapped).sample(random)).containsOnly(-1, 0, 2.5);
  }

  @Test
  void aWrappedIntegerIsInvertedAndKeepsItsFarTail() {
    Distribution<Integer> poisson = CommonsMath.wrap(new PoissonDistribution(1));
    // P(0) = 0.368, P(at most 1) = 0.736 and P(at most 2) = 0.920.
    assertThat(poisson.sample(() -> 0L)).isZero();
    assertThat(poisson.sample(() -> 2L << 62)).isEqualTo(1);
    assertThat(poisson.sample(() -> 3L << 62)).isEqualTo(2);
    // log 200! = 863.2319871924054.
    assertThat(poisson.logDensity(200)).isCloseTo(-864.2319871924054, within(1e-9));
    assertThat(poisson.logDensity(-1)).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void aWrappedNormalMixtureKeepsItsLawAndItsFarTail() {
    Distribution<double[]> mixture =
        CommonsMath.wrap(
            new MixtureMultivariateNormalDistribution(
                new double[] {1, 3}, new double[][] {{0}, {5}}, new double[][][] {{{1}}, {{4}}}));
    Draws.assertFollow(
        random -> mixture.sample(random)[0],
        x ->
            (STANDARD.cumulativeProbability(x) + 3 * STANDARD.cumulativeProbability((x - 5) / 2))
                / 4);
    assertThat(mixture.logDensity(new double[] {85}))
        .isCloseTo(Math.log(0.75 / Math.sqrt(8 * Math.PI)) - 800, within(1e-10));
  }

  @Test
  void anyOtherMultivariateIsDrivenByOurGeneratorAlone() {
    Distribution<double[]> wrapped = CommonsMath.wrap(new Custom());
    Draws.assertFollow(random -> wrapped.sample(random)[0], STANDARD::cumulativeProbability);
    assertThat(wrapped.sample(new SplittableRandom(1)))
        .isEqualTo(CommonsMath.wrap(new Custom()).sample(new SplittableRandom(1)));
    assertThat(wrapped.logDensity(new double[] {1}))
        .isCloseTo(STANDARD.logDensity(1), within(1e-14));
  }
}
