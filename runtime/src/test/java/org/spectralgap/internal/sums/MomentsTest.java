package org.spectralgap.internal.sums;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MomentsTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.6, 1.2})
  void theTailIndexOfParetoTermsIsRecovered(double index) {
    Moments moments = new Moments();
    new SplittableRandom(1)
        .doubles(100_000)
        .forEach(u -> moments.add(1e-20 * Math.pow(1 - u, -index)));
    // Hill's estimate from m values has standard error index / √m, and m is at least 25.
    double used = Math.min(3 * Math.sqrt(100_000), Math.max(25, moments.effectiveSize() / 2));
    assertThat(moments.tailIndex()).isCloseTo(index, within(4 * index / Math.sqrt(used)));
  }

  @Test
  void mergedBlocksMatchTheDirectFormulas() {
    RandomGenerator random = new SplittableRandom(2);
    for (int trial = 0; trial < 20; trial++) {
      double[] values =
          DoubleStream.generate(() -> random.nextGaussian() * Math.exp(2 * random.nextGaussian()))
              .limit(500)
              .toArray();
      Moments whole = new Moments();
      Moments merged = new Moments();
      Moments rest = new Moments();
      int cut = random.nextInt(values.length);
      for (int i = 0; i < values.length; i++) {
        whole.add(values[i]);
        (i < cut ? merged : rest).add(values[i]);
      }
      merged.merge(rest);
      assertThat(merged.mean()).isCloseTo(StatUtils.mean(values), within(1e-12));
      assertThat(merged.variance()).isCloseTo(StatUtils.variance(values), withinPercentage(1e-9));
      assertThat(merged.tailIndex()).isEqualTo(whole.tailIndex());
    }
  }

  @Test
  void zerosAddNothingToTheEffectiveSize() {
    Moments moments = new Moments();
    IntStream.range(0, 1000).forEach(i -> moments.add(i < 7 ? -3 : 0));
    assertThat(moments.effectiveSize()).isEqualTo(7);
  }
}
