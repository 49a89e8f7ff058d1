package org.spectralgap.internal.chain;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.spectralgap.internal.finding.Code;
import org.spectralgap.spi.Coordinates;
import org.spectralgap.spi.Distribution;
import org.spectralgap.spi.Sampleable;

/**
 * One half of a step on one thread: the distribution of T given X.
 *
 * @param <X> the conditioning value
 * @param <T> the value drawn
 */
public final class Conditional<X, T> {
  private final Side side;
  private final String method;
  private final Function<X, Sampleable<T>> given;
  private final Supplier<Optional<Distribution<T>>> proposal;
  private final Optional<Coordinates<T>> coordinates;
  private final Meter meter;

  Conditional(
      Side side,
      String method,
      Function<X, Sampleable<T>> given,
      Supplier<Optional<Distribution<T>>> proposal,
      Optional<Coordinates<T>> coordinates,
      Meter meter) {
    this.side = side;
    this.method = method;
    this.given = given;
    this.proposal = proposal;
    this.coordinates = coordinates.map(CheckedCoordinates::new);
    this.meter = meter;
  }

  public Side side() {
    return side;
  }

  /** The user's method behind this conditional, for findings. */
  public String method() {
    return method;
  }

  /** The conditional at {@code value}. */
  public Sampleable<T> given(X value) {
    meter.checkStop();
    return Guard.present(given.apply(value), method);
  }

  /** The conditional at {@code value}, on a side that is known to have a density. */
  public Distribution<T> density(X value) {
    if (given(value) instanceof Distribution<T> distribution) {
      return distribution;
    }
    throw Code.DENSITY_COMES_AND_GOES.violation(
        method + " returns a Distribution for some arguments and a plain Sampleable for others.",
        "Return the same kind for every argument.");
  }

  /** Draws from one of this side's conditionals, and counts half a step. */
  public T draw(Sampleable<T> source, long key) {
    meter.count(side);
    return Guard.finite(source.sample(meter.stream(key)), method);
  }

  /** Draws from the conditional at {@code value}. */
  public T drawGiven(X value, long key) {
    return draw(given(value), key);
  }

  /** The log density of a value within the sampler's support, where NaN is a fault. */
  public double logDensity(Distribution<T> source, T value) {
    double logDensity = source.logDensity(value);
    if (logDensity < Double.POSITIVE_INFINITY) {
      return logDensity;
    }
    throw Guard.notFinite(logDensity, "The logDensity of " + method);
  }

  /** The user's proposal for this side. */
  public Optional<Distribution<T>> proposal() {
    return Guard.present(proposal.get(), side.proposal());
  }

  /** Draws from the user's proposal, which costs no step. */
  public T propose(Distribution<T> source, long key) {
    return Guard.finite(source.sample(meter.stream(key)), side.proposal());
  }

  /** The user's coordinates for this side. */
  public Optional<Coordinates<T>> declaredCoordinates() {
    return coordinates;
  }

  /** The user's coordinates, or else the natural ones for values like {@code example}. */
  public Optional<Coordinates<T>> coordinates(T example) {
    return coordinates.isPresent() ? coordinates : NaturalCoordinates.of(example);
  }
}
