package org.spectralgap.model;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.spectralgap.internal.numeric.Vectors;
import org.spectralgap.spi.Sampleable;

/**
 * Weights whose fits lead to the modes of a robust regression. Each mode takes another set of rows
 * for outliers. A cluster of them with high leverage holds a fit for as long as any of its rows has
 * weight, so independent scatter never frees it: some starts must leave out whole groups of rows.
 */
final class StartingWeights implements Sampleable<double[]> {
  /** The scatter of the log weights, which spreads a start over about three standard deviations. */
  private static final double DISPERSION = 1.5;

  /** The share of starts that forget which rows looked like outliers. */
  private static final double OPEN_MINDED = 0.25;

  /** The factor on a row that is left out. It is not 0, so that a rare dummy still has a fit. */
  private static final double LEFT_OUT = 1e-6;

  /** The ways to choose the rows of a start, which are equally likely. */
  private enum Subset {
    ALL,
    /** Those nearest the middle, which leaves out clusters that are far out in some column. */
    CENTRAL,
    /** Those least like a random row, which leaves out its cluster, in whatever direction. */
    OPPOSITE,
    /** Just enough for a fit, at random, which can miss outliers that are in no cluster. */
    FEWEST
  }

  private final RegressionData data;
  private final Sampleable<double[]> likely;
  private final double[] remoteness;
  private final double[] taming;

  /** The factor of the tamed (X : y), in whose metric rows are compared. */
  private final UpperTriangle metric;

  /** Scatters the weights that are {@code likely} in one mode. */
  StartingWeights(RegressionData data, Remoteness remoteness, Sampleable<double[]> likely) {
    this.data = data;
    this.likely = likely;
    this.remoteness = remoteness.squares();
    taming = remoteness.tamingWeights();
    metric = data.factor(taming);
  }

  @Override
  public double[] sample(RandomGenerator random) {
    double[] usual = likely.sample(random);
    int n = usual.length;
    boolean openMinded = random.nextDouble() < OPEN_MINDED;
    int fewest = data.predictors + data.responses;
    int half = (n + fewest) / 2;
    double[] subset =
        switch (Subset.values()[random.nextInt(Subset.values().length)]) {
          case ALL -> lowest(n, remoteness);
          case CENTRAL -> lowest(half, remoteness);
          case OPPOSITE -> lowest(half, likeness(random.nextInt(n)));
          case FEWEST -> lowest(fewest, random.doubles(n).toArray());
        };
    // A fit to uneven weights understates Σ. A common factor spreads Σ both ways, and leaves the
    // fit.
    double common = Math.exp(random.nextGaussian());
    double[] weights = new double[n];
    for (int i = 0; i < n; i++) {
      double scatter = Math.exp(DISPERSION * (random.nextGaussian() - DISPERSION / 2));
      weights[i] =
          common * scatter * subset[i] * taming[i] * usual[openMinded ? random.nextInt(n) : i];
    }
    return weights;
  }

  /** Each row's inner product with one row: a column of the hat matrix of (X : y). */
  private double[] likeness(int row) {
    double[] direction = metric.solve(metric.transposeSolve(data.row(row)));
    double[] products = new double[data.observations];
    for (int j = 0; j < direction.length; j++) {
      Vectors.addTo(products, direction[j], data.column(j));
    }
    return products;
  }

  /** Factors that keep the rows with the {@code count} lowest scores, and the total weight. */
  private static double[] lowest(int count, double[] scores) {
    double[] sorted = scores.clone();
    Arrays.sort(sorted);
    double kept = scores.length / (double) count;
    return Arrays.stream(scores)
        .map(score -> score <= sorted[count - 1] ? kept : LEFT_OUT)
        .toArray();
  }
}
