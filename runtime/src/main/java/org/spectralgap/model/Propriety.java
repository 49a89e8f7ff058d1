package org.spectralgap.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Refuses a scale mixture regression whose posterior may be improper.
 *
 * <p>Qin, Hobert and Khare (2019) give four sufficient conditions. The fourth, a finite moment of
 * order −(n − p − d)/2, covers the worst data that the second allows: all rows but one fitted
 * exactly. It would refuse Student t errors on any sample of useful size. So where it fails, the
 * data are searched for exact fits, and only the moment that those call for is required.
 */
final class Propriety {
  /** A remainder under this share of what it was computed from is rounding error. */
  private static final double ROUNDING = 1e-12;

  /** A column that adds less than this share of itself leaves the densities too few digits. */
  private static final double DEPENDENT = 1e-10;

  private final RegressionData data;
  private final MixingLaw law;

  /** Checks the first three conditions, given the factor of (X : y) under any positive weights. */
  Propriety(RegressionData data, UpperTriangle factor, MixingLaw law) {
    this.data = data;
    this.law = law;
    int p = data.predictors;
    int d = data.responses;
    if (data.observations < p + d) {
      throw new IllegalArgumentException(
          "the posterior is improper: "
              + p
              + " columns of x and "
              + d
              + " of y need at least "
              + (p + d)
              + " rows, but there are "
              + data.observations
              + ". Drop some columns");
    }
    int dependent = factor.firstDependentColumn(DEPENDENT);
    if (dependent >= 0) {
      throw new IllegalArgumentException(
          "the posterior may be improper: (x : y) is rank deficient to ten digits, or overflows."
              + " Counting from 0, column "
              + (dependent < p
                  ? dependent + " of x is a combination of the columns before it. Drop it"
                  : (dependent - p)
                      + " of y is fitted exactly by x and the responses before it. Drop it, or the"
                      + " column that gives it away")
              + ". If it only has a large offset, as timestamps do, subtract that");
    }
    if (!law.hasFiniteMoment(d / 2.0)) {
      throw new IllegalArgumentException(
          "the posterior may be improper: with "
              + d
              + " columns in y, the mixing law needs a finite moment of order "
              + d / 2.0
              + ". Use another law, such as Student t; Laplace errors suit only a single response");
    }
  }

  /** Whether the fourth condition fails, so that the data must be searched. */
  boolean dependsOnExactFits() {
    return !law.hasFiniteMoment((data.responses + data.predictors - data.observations) / 2.0);
  }

  /**
   * Checks the fourth condition on the planes through the heaviest rows. A sampler gives the rows
   * of an exact fit ever more of the weight, so its draws lead the search there.
   *
   * <p>Suppose that q combinations of the responses are fitted exactly in all but m rows. As Σ
   * shrinks by σ² in those directions, the posterior's mass stays finite only if h has a moment of
   * order (d − q(n − p)/m) / 2.
   */
  void requireNoExactFit(double[] weights) {
    if (!dependsOnExactFits()) {
      return;
    }
    int spare = data.observations - data.predictors;
    int d = data.responses;
    List<double[]> rows =
        new ArrayList<>(
            IntStream.range(0, weights.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -weights[i]))
                .map(data::row)
                .toList());
    for (int used = 0; used < data.predictors + d - 1; used++) {
      eliminate(rows, used < data.predictors ? used : leadingColumn(rows));
      int exact = data.predictors + d - 1 - used;
      double order = (d - (double) exact * spare / Math.max(rows.size(), 1)) / 2;
      if (exact <= d && order < 0 && !law.hasFiniteMoment(order)) {
        throw new IllegalArgumentException(
            "the posterior is improper: "
                + (data.observations - rows.size())
                + " of the "
                + data.observations
                + " rows are fitted exactly by one plane, and the mixing law has no finite moment"
                + " of order "
                + (float) order
                + ". Use errors with lighter tails (for Student t, over "
                + (float) (-2 * order)
                + " degrees of freedom), or data with fewer ties");
      }
    }
  }

  /** The heaviest row chooses the next response to clear, as it may fit an earlier one exactly. */
  private static int leadingColumn(List<double[]> rows) {
    return rows.stream()
        .limit(1)
        .flatMapToInt(row -> IntStream.range(0, row.length).filter(j -> row[j] != 0))
        .findFirst()
        .orElse(0);
  }

  /** Clears a column with the first row that has it, and drops the rows that this leaves empty. */
  private static void eliminate(List<double[]> rows, int column) {
    double[] pivot = null;
    for (double[] row : rows) {
      if (row[column] != 0) {
        pivot = pivot == null ? row.clone() : pivot;
        double share = row[column] / pivot[column];
        for (int j = 0; j < row.length; j++) {
          double rest = row[j] - share * pivot[j];
          row[j] = Math.abs(rest) > ROUNDING * Math.abs(row[j]) ? rest : 0;
        }
      }
    }
    rows.removeIf(row -> Arrays.stream(row).allMatch(entry -> entry == 0));
  }
}
