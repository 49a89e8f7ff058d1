package org.spectralgap.internal.pilot;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.spectralgap.internal.chain.Kind;
import org.spectralgap.internal.contract.Incompatibility;
import org.spectralgap.internal.finding.Text;
import org.spectralgap.internal.space.Vectors;

/**
 * Tests compatibility without densities. A data augmentation chain is reversible, so its lag-one
 * covariance is symmetric; without a sandwich move that covariance is also non-negative. Each fault
 * is sought in the early pairs and tested on the late ones.
 */
final class ReversibilityCheck {
  /** A rare value that never repeats looks steadily, though only slightly, anticorrelated. */
  private static final double CLEARLY_NEGATIVE = 0.1;

  private ReversibilityCheck() {}

  static void run(Pairs features, Kind kind) {
    Extremes early = Extremes.of(features.early());
    if (early.whitening().rank() == 0) {
      return;
    }
    Pairs training = features.early().map(early.whitening()::whiten);
    Pairs test = features.late().map(early.whitening()::whiten);
    RealMatrix lagged =
        new Array2DRowRealMatrix(Vectors.meanOuterProduct(training.from(), training.to()), false);
    double[][] twist = lagged.subtract(lagged.transpose()).getData();
    double[] turns = new double[test.size()];
    Arrays.setAll(turns, i -> Vectors.dot(test.from()[i], Vectors.times(twist, test.to()[i])));
    double asymmetry = ChainTest.statistic(turns);
    if (asymmetry > ChainTest.DAMNING) {
      throw Incompatibility.of(
          kind,
          "the chain does not look the same run backwards (its lag-one covariance is asymmetric by "
              + Text.number(asymmetry)
              + " standard errors)");
    }
    double[] products = Extremes.products(features.late(), early.lowest());
    double lowest = Arrays.stream(products).average().orElseThrow();
    if (kind != Kind.SANDWICH
        && lowest < -Math.max(CLEARLY_NEGATIVE, ChainTest.DAMNING / Math.sqrt(products.length))
        && ChainTest.statistic(products) < -ChainTest.DAMNING) {
      throw Incompatibility.of(
          kind,
          "a function of the state has autocorrelation "
              + Text.number(lowest)
              + " over one step, which can never be negative");
    }
  }
}
