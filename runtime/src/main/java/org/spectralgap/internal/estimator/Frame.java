package org.spectralgap.internal.estimator;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectralgap.internal.chain.Chain;
import org.spectralgap.internal.numeric.Vectors;
import org.spectralgap.internal.pilot.Pilot;
import org.spectralgap.internal.space.Range;
import org.spectralgap.internal.space.Spread;
import org.spectralgap.internal.space.Whitening;
import org.spectralgap.spi.Coordinates;

/** The state as a point in whitened coordinates, in which differences are taken. */
final class Frame<U, V> {
  /**
   * The usual size of a difference. Its truncation error averages out under a random sign, so it
   * can be large enough to swamp the tolerance of a root finder inside the sampler.
   */
  private static final double DIFFERENCE = 1e-4;

  /** Coarser rounding than this leaves no size of difference that is both linear and resolved. */
  private static final double COARSEST = 1e-4;

  /** A difference may use this share of the way to a bound, near which maps bend sharply. */
  private static final double SHARE_OF_ROOM = 0.01;

  /** Enough points to whiten well, at a cost that stays small in high dimension. */
  private static final int POINTS = 2048;

  private static final String GIVE_COORDINATES =
      "Implement coordinates(), as a map onto unconstrained space with values near 0, such as the"
          + " log of a variance.";

  /** A state that has been moved by {@code size} along a whitened axis. */
  record Nudge<U>(U state, double size) {}

  private final U example;
  private final Whitening whitening;
  private final double[][] axes;
  private final Range[] ranges;
  private final double difference;

  /** Fits to the pilot's states, or throws a {@link Doubt} if they have no usable coordinates. */
  Frame(Chain<U, V> chain, Pilot<U, V> pilot) {
    example = pilot.states().get(0);
    Coordinates<U> coordinates =
        chain
            .states()
            .coordinates(example)
            .orElseThrow(
                () ->
                    Doubt.unavailable(
                        "the state is neither a Double nor a double[]", GIVE_COORDINATES));
    int stride = (pilot.states().size() / POINTS) | 1;
    double[][] points =
        IntStream.iterate(0, i -> i < pilot.states().size(), i -> i + stride)
            .mapToObj(i -> coordinates.flatten(pilot.states().get(i)))
            .toArray(double[][]::new);
    int p = points[0].length;
    if (p == 0 || Arrays.stream(points).anyMatch(point -> point.length != p)) {
      throw Doubt.notSmooth("the state has no fixed, positive number of coordinates");
    }
    if (points.length < 2 * p) {
      throw Doubt.unavailable(
          "the pilot's " + points.length + " draws are too few to scale " + p + " coordinates",
          "Raise maxSteps, or test a smaller instance of the model.");
    }
    Spread[] spreads = Spread.ofColumns(points);
    for (int j = 0; j < p; j++) {
      if (spreads[j].deviation() > 0 && !spreads[j].isContinuous()) {
        throw Doubt.notSmooth("coordinate " + j + " of the state takes discrete values");
      }
    }
    whitening = new Whitening(points);
    if (whitening.rank() == 0 || whitening.rounding() > COARSEST) {
      throw Doubt.unavailable(
          "the state's spread is lost in the rounding of its coordinates", GIVE_COORDINATES);
    }
    boolean declared = chain.states().declaredCoordinates().isPresent();
    ranges =
        Arrays.stream(spreads)
            .map(spread -> declared ? Range.REAL : Range.of(spread))
            .toArray(Range[]::new);
    axes = IntStream.range(0, whitening.rank()).mapToObj(whitening::axis).toArray(double[][]::new);
    difference = Math.max(DIFFERENCE, Math.sqrt(whitening.rounding()));
  }

  Whitening whitening() {
    return whitening;
  }

  int dimension() {
    return axes.length;
  }

  /** The usual size of a nudge. */
  double difference() {
    return difference;
  }

  double[] point(Chain<U, V> chain, U state) {
    double[] point = coordinates(chain).flatten(state);
    if (point.length != ranges.length) {
      throw Doubt.notSmooth("the number of the state's coordinates changes");
    }
    return point;
  }

  U state(Chain<U, V> chain, double[] point) {
    return coordinates(chain).restore(point);
  }

  /** Moves a little along one axis, forward or back, and never across a bound. */
  Nudge<U> nudge(Chain<U, V> chain, double[] point, int axis, boolean forward) {
    double size = difference;
    for (int j = 0; j < point.length; j++) {
      double room = ranges[j].room(point[j]);
      if (room >= 0 && size * Math.abs(axes[axis][j]) > SHARE_OF_ROOM * room) {
        size = SHARE_OF_ROOM * room / Math.abs(axes[axis][j]);
      }
    }
    if (size < difference && size < 10 * whitening.rounding()) {
      throw Doubt.unavailable(
          "the state comes too close to a bound for a finite difference", GIVE_COORDINATES);
    }
    double signed = forward ? size : -size;
    return new Nudge<>(state(chain, Vectors.plus(point, signed, axes[axis])), signed);
  }

  private Coordinates<U> coordinates(Chain<U, V> chain) {
    return chain.states().coordinates(example).orElseThrow();
  }
}
