package org.spectralgap.benchmark;

import java.util.Arrays;
import org.spectralgap.model.Probit;
import org.spectralgap.testing.DataSet;

/** A probit regression to time, under the prior precision XᵀX / g. */
final class Problem {
  final double[][] x;
  final boolean[] y;
  final double g;
  final double[][] precision;

  private Problem(double[][] x, boolean[] y, double g, double[][] precision) {
    this.x = x;
    this.y = y;
    this.g = g;
    this.precision = precision;
  }

  /** Lupus under the paper's prior, or another data set with g = n. Skips if there is no copy. */
  static Problem named(String name) {
    DataSet data = DataSet.load(name);
    double g = name.equals("lupus") ? 3.499999 : data.outcomes().length;
    return new Problem(data.design(), data.outcomes(), g, data.gPrior(g));
  }

  /** Each row several times over, with the same g. */
  Problem stacked(int copies) {
    double[][] rows = new double[copies * x.length][];
    boolean[] outcomes = new boolean[rows.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = x[i % x.length];
      outcomes[i] = y[i % x.length];
    }
    double[][] scaled =
        Arrays.stream(precision)
            .map(row -> Arrays.stream(row).map(entry -> copies * entry).toArray())
            .toArray(double[][]::new);
    return new Problem(rows, outcomes, g, scaled);
  }

  Probit probit() {
    return Probit.of(x, y, precision);
  }
}
