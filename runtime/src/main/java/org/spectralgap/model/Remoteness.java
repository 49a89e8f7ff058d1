package org.spectralgap.model;

import java.util.Arrays;

/**
 * How far each row of (X : y) lies from the middle of the data. Each column is measured from its
 * median, in units of its median deviation, so a cluster of outliers cannot hide by inflating them.
 */
final class Remoteness {
  /** A row this far out can still take over a fit, and costs a factorisation only a few digits. */
  private static final double REACH = 100;

  /** Beyond this, the squared residuals near the cut of {@link RegressionData}. */
  private static final double FARTHEST = 1e40;

  private final double[] squares;

  Remoteness(RegressionData data) {
    squares = new double[data.observations];
    for (int j = 0; j < data.predictors + data.responses; j++) {
      double[] column = data.column(j);
      double centre = median(column.clone());
      double[] deviations = Arrays.stream(column).map(value -> Math.abs(value - centre)).toArray();
      // Leaving out the zeros gives a dummy variable a unit too.
      double[] positive = Arrays.stream(deviations).filter(deviation -> deviation > 0).toArray();
      double unit = positive.length == 0 ? 1 : median(positive);
      for (int i = 0; i < squares.length; i++) {
        double distance = deviations[i] / unit;
        if (!(distance < FARTHEST)) {
          throw new IllegalArgumentException(
              data.entryName(i, j)
                  + " is "
                  + column[i]
                  + ", which is too far from the rest of its column to compute with. If it stands"
                  + " for a missing value, fill in the value or drop the row");
        }
        squares[i] += distance * distance;
      }
    }
  }

  /** The squared distances, which the caller must not change. */
  double[] squares() {
    return squares;
  }

  /** Weights that are 1 but for gross outliers, which they pull in to a fixed distance. */
  double[] tamingWeights() {
    return Arrays.stream(squares).map(square -> Math.min(1, REACH * REACH / square)).toArray();
  }

  /** The lower median. It sorts the values. */
  private static double median(double[] values) {
    Arrays.sort(values);
    return values[(values.length - 1) / 2];
  }
}
