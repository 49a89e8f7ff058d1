package org.spectralgap.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectralgap.SpectralGap;
import org.spectralgap.Verdict;

/**
 * A cluster of outliers with high leverage gives t regression two modes: a slope near 0.7 from the
 * other rows, and one near −3 through the cluster. Least squares leads only to the second.
 */
class MaskedOutliersTest {
  private static final int STARTS = 200;

  /** The share of starts that the gate needs to lead to a mode. */
  private static final double NEEDED = 1 / 50.0;

  @ParameterizedTest
  @CsvSource({"150, 2, 11, false", "200, 10, 16, false", "100, 5, 8, true"})
  void startsLeadToBothModes(int n, int p, int outliers, boolean hidden) {
    ScaleMixtureRegression model = model(n, p, outliers, hidden);
    RandomGenerator random = new SplittableRandom(1);
    int clean = 0;
    for (int start = 0; start < STARTS; start++) {
      RegressionState state = model.initialState(random);
      for (int step = 0; step < 12; step++) {
        state = Chains.step(model, state, random);
      }
      clean += state.coefficients()[1][0] > 0 ? 1 : 0;
    }

    double least = NEEDED + 3 * Math.sqrt(NEEDED * (1 - NEEDED) / STARTS);
    assertThat(clean / (double) STARTS).isBetween(least, 1 - least);
  }

  /**
   * Each mode alone mixes at a rate under 0.5, and the chain all but never changes between them.
   */
  @Test
  void theGateSeesThatTheChainIsStuck() {
    ScaleMixtureRegression model = model(150, 2, 11, false);

    assertThat(SpectralGap.of(() -> model).maxSteps(100_000).check(0.9).verdict())
        .isEqualTo(Verdict.TOO_SLOW);
  }

  /** If {@code hidden}, two columns are so alike that no single column shows the cluster. */
  private static ScaleMixtureRegression model(int n, int p, int outliers, boolean hidden) {
    RandomGenerator random = new Random(1);
    double[][] x = new double[n][p];
    double[] y = new double[n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < p; j++) {
        x[i][j] = j == 0 ? 1 : random.nextGaussian();
      }
      y[i] = 0.7 * x[i][1] + random.nextGaussian() - (i < outliers ? 50 : 0);
      x[i][1] += i < outliers ? 15 : 0;
      if (hidden) {
        x[i][1] += 100 * x[i][2];
        y[i] += 300 * x[i][2];
      }
    }
    return ScaleMixtureRegression.of(x, y, MixingLaw.studentT(4));
  }
}
