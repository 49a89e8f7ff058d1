package org.spectralgap.internal.chain;

import java.util.Optional;
import org.spectralgap.spi.Coordinates;

/** A {@code Double} or a {@code double[]} as its own coordinates. */
public final class NaturalCoordinates {
  private static final Coordinates<Double> SCALAR =
      new Coordinates<>() {
        @Override
        public double[] flatten(Double state) {
          return new double[] {state};
        }

        @Override
        public Double restore(double[] point) {
          return point[0];
        }
      };

  private static final Coordinates<double[]> VECTOR =
      new Coordinates<>() {
        @Override
        public double[] flatten(double[] state) {
          return state.clone();
        }

        @Override
        public double[] restore(double[] point) {
          return point.clone();
        }
      };

  private NaturalCoordinates() {}

  /** The coordinates for values like {@code example}; empty if the type is opaque. */
  @SuppressWarnings("unchecked") // The example shows what T is.
  public static <T> Optional<Coordinates<T>> of(T example) {
    if (example instanceof Double) {
      return Optional.of((Coordinates<T>) SCALAR);
    }
    return example instanceof double[] ? Optional.of((Coordinates<T>) VECTOR) : Optional.empty();
  }
}
