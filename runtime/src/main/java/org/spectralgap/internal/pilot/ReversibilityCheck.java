package org.spectralgap.internal.pilot;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.spectralgap.internal.chain.Crew;
import org.spectralgap.internal.chain.Keys;
import org.spectralgap.internal.chain.Kind;
import org.spectralgap.internal.contract.Incompatibility;
import org.spectralgap.internal.finding.Text;
import org.spectralgap.internal.numeric.Vectors;
import org.spectralgap.internal.space.Spread;
import org.spectralgap.internal.space.Whitening;

/**
 * Tests compatibility without densities. A data augmentation chain is reversible, so its lag-one
 * covariance is symmetric; without a sandwich move that covariance is also non-negative. Each fault
 * is sought in the early pairs, tried on the late ones and, if it shows there, tested on fresh
 * steps.
 */
final class ReversibilityCheck<U, V> {
  /** A rare value that never repeats looks steadily, though only slightly, anticorrelated. */
  private static final double CLEARLY_NEGATIVE = 0.1;

  private final Crew<U, V> crew;
  private final Readout<U, V> readout;
  private final List<U> ends;
  private final Kind kind;
  private final long budget;

  ReversibilityCheck(Crew<U, V> crew, Readout<U, V> readout, List<U> ends, Kind kind, long budget) {
    this.crew = crew;
    this.readout = readout;
    this.ends = ends;
    this.kind = kind;
    this.budget = budget;
  }

  /** Tries the simplest features, which a short pilot fits best, and then the richest. */
  void run(List<Fit> levels, long key) {
    run(levels.get(0), Keys.child(key, 0));
    if (levels.size() > 1) {
      run(levels.get(levels.size() - 1), Keys.child(key, 1));
    }
  }

  private void run(Fit fit, long key) {
    Features features = fit.features();
    Pairs pairs = fit.pairs();
    Extremes early = fit.early();
    Whitening whitening = early.whitening();
    if (whitening.rank() == 0) {
      return;
    }
    Pairs training = pairs.early().map(whitening::whiten);
    RealMatrix lagged =
        new Array2DRowRealMatrix(Vectors.meanOuterProduct(training.from(), training.to()), false);
    double[][] twist = lagged.subtract(lagged.transpose()).getData();
    ToDoubleBiFunction<double[], double[]> turn =
        (from, to) ->
            Vectors.dot(whitening.whiten(from), Vectors.times(twist, whitening.whiten(to)));
    double asymmetry = test(features, pairs.late(), turn, Keys.child(key, 0)).statistic();
    if (asymmetry > ChainTest.DAMNING) {
      throw Incompatibility.of(
          kind,
          "the chain does not look the same run backwards (its lag-one covariance is asymmetric by "
              + Text.number(asymmetry)
              + " standard errors)");
    }
    if (kind == Kind.SANDWICH) {
      return;
    }
    // Around any centre at all, the mean product is non-negative for a correct sampler.
    Spread spread = new Spread(Vectors.times(pairs.from(), early.lowest()));
    ToDoubleFunction<double[]> standard =
        values -> (Vectors.dot(values, early.lowest()) - spread.mean()) / spread.deviation();
    ChainTest.Result flips =
        test(
            features,
            pairs.late(),
            (from, to) -> -standard.applyAsDouble(from) * standard.applyAsDouble(to),
            Keys.child(key, 1));
    if (flips.statistic() > ChainTest.DAMNING && flips.mean() > CLEARLY_NEGATIVE) {
      throw Incompatibility.of(
          kind,
          "a function of the state has autocorrelation "
              + Text.number(-flips.mean())
              + " over one step, which can never be negative");
    }
  }

  /** Tests whether a score of two successive feature vectors has a positive mean. */
  private ChainTest.Result test(
      Features features, Pairs late, ToDoubleBiFunction<double[], double[]> score, long key) {
    double[] scores = new double[late.size()];
    Arrays.setAll(scores, i -> score.applyAsDouble(late.from()[i], late.to()[i]));
    if (ChainTest.statistic(scores) < ChainTest.SUSPICIOUS) {
      return new ChainTest.Result(0, 0);
    }
    ChainTest.Scored<U, V> scored =
        (chain, state, here, sum) -> {
          U next = chain.step(state, here);
          sum[0] +=
              score.applyAsDouble(
                  features.of(readout.read(chain, state)), features.of(readout.read(chain, next)));
          return next;
        };
    return ChainTest.confirm(crew, ends, scored, 1, budget, key);
  }
}
