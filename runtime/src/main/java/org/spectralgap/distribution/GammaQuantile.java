package org.spectralgap.distribution;

import static org.spectralgap.distribution.Interpolant.TERMS;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.jspecify.annotations.Nullable;

/**
 * The quantile x of Gamma(a) at a normal score, for a ≥ 1.
 *
 * <p>log(x / a) is a smooth function of the score and of 1/√a, so it is tabulated in patches, each
 * computed from Commons Numbers when a draw first needs it. Solving for every draw would take some
 * thirty times as long.
 */
final class GammaQuantile {
  /** A normal score is beyond this once in 10²³ draws. */
  private static final int GREATEST_SCORE = 10;

  // Patches this small agree with their neighbours to about 10⁻¹⁴.
  private static final int PATCHES_PER_SCORE = 4;
  private static final int PATCHES_PER_SPREAD = 32;

  private static final int ROW = 2 * GREATEST_SCORE * PATCHES_PER_SCORE;

  /** Newton's method converges quadratically, so a step this small leaves only rounding. */
  private static final double LAST_STEP = 1e-9;

  /** Threads that race here store equal patches, which their final field publishes safely. */
  private static final @Nullable Patch[] PATCHES = new Patch[ROW * PATCHES_PER_SPREAD];

  private GammaQuantile() {}

  /** log(x / shape). */
  static double logRatio(double shape, double score) {
    double spread = 1 / Math.sqrt(shape);
    double z = Math.abs(score) < GREATEST_SCORE ? score : Math.copySign(GREATEST_SCORE, score);
    int row = Math.min((int) (spread * PATCHES_PER_SPREAD), PATCHES_PER_SPREAD - 1);
    int column = Math.min((int) ((z + GREATEST_SCORE) * PATCHES_PER_SCORE), ROW - 1);
    Patch patch = PATCHES[row * ROW + column];
    if (patch == null) {
      patch = new Patch(row, column);
      PATCHES[row * ROW + column] = patch;
    }
    return patch.value(spread, z);
  }

  /** Newton's method on the log of the nearer tail, which is concave in log x. */
  private static double solve(double spread, double score) {
    double shape = 1 / (spread * spread);
    double target = Erfc.value(Math.abs(score) / Math.sqrt(2)) / 2;
    double eta = score * spread;
    double logRatio = eta < 0 ? eta : Math.log1p(eta + eta * eta / 3);
    double step;
    do {
      double x = shape * Math.exp(logRatio);
      double tail =
          score < 0 ? RegularizedGamma.P.value(shape, x) : RegularizedGamma.Q.value(shape, x);
      step = Math.log(tail / target) * tail / (x * RegularizedGamma.P.derivative(shape, x));
      logRatio += score < 0 ? -step : step;
    } while (Math.abs(step) > LAST_STEP * spread);
    return logRatio;
  }

  private static final class Patch {
    private final double middleSpread;
    private final double middleScore;

    /** Polynomial k, in the spread, is the coefficient of the score's power k. */
    private final double[] table = new double[TERMS * TERMS];

    Patch(int row, int column) {
      middleSpread = (row + 0.5) / PATCHES_PER_SPREAD;
      middleScore = (column + 0.5) / PATCHES_PER_SCORE - GREATEST_SCORE;
      double[] spreads = Interpolant.nodes(middleSpread, 0.5 / PATCHES_PER_SPREAD);
      double[] scores = Interpolant.nodes(middleScore, 0.5 / PATCHES_PER_SCORE);
      double[][] byPower = new double[TERMS][TERMS];
      for (int i = 0; i < TERMS; i++) {
        double[] values = new double[TERMS];
        for (int j = 0; j < TERMS; j++) {
          values[j] = solve(middleSpread + spreads[i], middleScore + scores[j]);
        }
        double[] coefficients = Interpolant.fit(scores, values);
        for (int k = 0; k < TERMS; k++) {
          byPower[k][i] = coefficients[k];
        }
      }
      for (int k = 0; k < TERMS; k++) {
        System.arraycopy(Interpolant.fit(spreads, byPower[k]), 0, table, TERMS * k, TERMS);
      }
    }

    double value(double spread, double score) {
      double s = spread - middleSpread;
      double z = score - middleScore;
      double sum = 0;
      for (int k = TERMS - 1; k >= 0; k--) {
        sum = sum * z + Interpolant.value(table, k, s);
      }
      return sum;
    }
  }
}
