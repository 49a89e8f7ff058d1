package org.spectralgap.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.spectralgap.spi.DaSampler;

/** Runs a model's chain, and compares it with quadrature of a posterior in two dimensions. */
final class Chains {
  private static final int BATCHES = 60;
  private static final int BATCH_LENGTH = 1000;

  /** A t statistic on 59 degrees of freedom exceeds this once in 180,000 times. */
  private static final double LIMIT = 5;

  private static final double GRID_STEP = 0.025;
  private static final int GRID_POINTS = 480;

  private Chains() {}

  static <U, V> U step(DaSampler<U, V> sampler, U state, RandomGenerator random) {
    return sampler.stateGiven(sampler.latentGiven(state).sample(random)).sample(random);
  }

  /** The first and second moments must agree. The posterior must vanish beyond ±12. */
  static <U> void assertPosterior(
      DaSampler<U, ?> sampler, Function<U, double[]> point, DoubleBinaryOperator logPosterior) {
    double[] expected = new double[5];
    double mass = 0;
    for (int i = -GRID_POINTS; i <= GRID_POINTS; i++) {
      for (int j = -GRID_POINTS; j <= GRID_POINTS; j++) {
        double height = Math.exp(logPosterior.applyAsDouble(i * GRID_STEP, j * GRID_STEP));
        mass += height;
        add(expected, height, i * GRID_STEP, j * GRID_STEP);
      }
    }
    RandomGenerator random = new SplittableRandom(1);
    U state = sampler.initialState(random);
    double[][] batches = new double[BATCHES + 1][expected.length];
    for (double[] batch : batches) {
      for (int i = 0; i < BATCH_LENGTH; i++) {
        state = step(sampler, state, random);
        double[] coordinates = point.apply(state);
        add(batch, 1.0 / BATCH_LENGTH, coordinates[0], coordinates[1]);
      }
    }
    for (int moment = 0; moment < expected.length; moment++) {
      SummaryStatistics means = new SummaryStatistics();
      for (int batch = 1; batch <= BATCHES; batch++) {
        means.addValue(batches[batch][moment]);
      }
      assertMean(means, expected[moment] / mass);
    }
  }

  static void assertMean(SummaryStatistics values, double expected) {
    assertThat(values.getMean())
        .isCloseTo(expected, within(LIMIT * Math.sqrt(values.getVariance() / values.getN())));
  }

  private static void add(double[] moments, double weight, double a, double b) {
    moments[0] += weight * a;
    moments[1] += weight * b;
    moments[2] += weight * a * a;
    moments[3] += weight * a * b;
    moments[4] += weight * b * b;
  }
}
