package org.spectralgap.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.spectralgap.spi.Sampleable;

/** Assertions on scalar draws: their law, and how they move with a parameter. */
public final class Draws {
  private static final int SAMPLE_SIZE = 50_000;

  /** Kolmogorov's statistic exceeds this once in a million samples: 2 exp(−2x²) = 10⁻⁶. */
  private static final double KOLMOGOROV_LIMIT = 2.694;

  /** The sixth difference. It multiplies a jump by 10, and a step of 10⁻³ by itself six times. */
  private static final double[] STENCIL = {1, -6, 15, -20, 15, -6, 1};

  private static final double STEP = 1e-3;
  private static final double GREATEST_JUMP = 1e-12;
  private static final int SEEDS = 8;

  private Draws() {}

  /** Kolmogorov's test, with a false-alarm rate of one in a million. */
  public static void assertFollow(Sampleable<Double> draws, DoubleUnaryOperator cdf) {
    RandomGenerator random = new SplittableRandom(1);
    double[] sorted =
        DoubleStream.generate(() -> draws.sample(random)).limit(SAMPLE_SIZE).sorted().toArray();
    double distance = 0;
    for (int i = 0; i < SAMPLE_SIZE; i++) {
      distance =
          Math.max(distance, Math.abs(cdf.applyAsDouble(sorted[i]) - (i + 0.5) / SAMPLE_SIZE));
    }
    assertThat(distance * Math.sqrt(SAMPLE_SIZE))
        .as("Kolmogorov's statistic")
        .isLessThan(KOLMOGOROV_LIMIT);
  }

  /**
   * Holds the random numbers fixed and moves a parameter, on whose scale the draw should change
   * gently. The draw must not jump by more than 10⁻¹² of 1 plus its size, and must always use the
   * same random numbers.
   */
  public static void assertSmooth(
      DoubleFunction<Sampleable<Double>> family, double from, double to) {
    for (int seed = 0; seed < SEEDS; seed++) {
      double[] path = new double[(int) ((to - from) / STEP)];
      long[] following = new long[path.length];
      for (int i = 0; i < path.length; i++) {
        RandomGenerator random = new SplittableRandom(seed);
        path[i] = family.apply(from + i * STEP).sample(random);
        following[i] = random.nextLong();
      }
      assertThat(Arrays.stream(following).distinct()).as("the next random number").hasSize(1);
      double jump = 0;
      for (int i = 0; i + STENCIL.length <= path.length; i++) {
        double difference = 0;
        for (int j = 0; j < STENCIL.length; j++) {
          difference += STENCIL[j] * path[i + j];
        }
        jump = Math.max(jump, Math.abs(difference) / 10 / (1 + Math.abs(path[i])));
      }
      assertThat(jump).as("the greatest jump with seed %d", seed).isLessThan(GREATEST_JUMP);
    }
  }
}
