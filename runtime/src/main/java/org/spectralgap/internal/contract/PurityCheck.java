package org.spectralgap.internal.contract;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spectralgap.internal.chain.Chain;
import org.spectralgap.internal.chain.Conditional;
import org.spectralgap.internal.chain.Contents;
import org.spectralgap.internal.chain.Guard;
import org.spectralgap.internal.chain.Joint;
import org.spectralgap.internal.chain.Keys;
import org.spectralgap.internal.chain.Kind;
import org.spectralgap.internal.finding.Code;
import org.spectralgap.internal.finding.Violation;
import org.spectralgap.spi.Coordinates;
import org.spectralgap.spi.Distribution;
import org.spectralgap.spi.Sampleable;

/**
 * Checks that each of a sampler's methods is a function of its argument and its random numbers: it
 * changes nothing that it was given or has returned, and it has no generator of its own.
 */
final class PurityCheck<U, V> {
  /** The most draws that one round takes from either conditional. */
  static final int STEPS_PER_ROUND = 8;

  /** Tries that tell a stray generator, whose discrete draws repeat by chance, from a buffer. */
  private static final int RETRIES = 30;

  /** One of the sampler's random methods, on a chosen instance. */
  private interface Call<U, V, X, T> {
    T apply(Chain<U, V> instance, X argument, long key);
  }

  private final Chain<U, V> chain;
  private final Chain<U, V> twin;

  PurityCheck(Chain<U, V> chain) {
    this.chain = chain;
    twin = chain.twin();
  }

  /** Returns the number of rounds passed. */
  int run(int rounds, long key) {
    Optional<Joint<U, V>> last = Optional.empty();
    for (int round = 0; round < rounds; round++) {
      long here = Keys.child(key, round);
      U start =
          exercise(
              "initialState", (instance, none, k) -> instance.start(k), 0, 0, Keys.child(here, 0));
      U otherState = chain.start(Keys.child(here, 1));
      // A start may be a constant, such as zeros, at which a fault does not show.
      U state = round % 2 == 0 ? start : last.orElseThrow().state();
      Optional<V> lastLatent = last.map(Joint::latent);
      V latent =
          conditional(
              Chain::latents,
              state,
              otherState,
              () -> lastLatent.ifPresent(chain.states()::given),
              Keys.child(here, 2));
      V otherLatent = chain.latents().drawGiven(otherState, Keys.child(here, 3));
      if (chain.kind() == Kind.SANDWICH) {
        latent = exercise("move", Chain::move, latent, otherLatent, Keys.child(here, 4));
      }
      U next =
          conditional(
              Chain::states,
              latent,
              otherLatent,
              () -> chain.latents().given(otherState),
              Keys.child(here, 5));
      last = Optional.of(new Joint<>(next, latent));
      chain.states().declaredCoordinates().ifPresent(coordinates -> roundTrip(coordinates, next));
      if (round == 0) {
        proposal(Chain::states, Keys.child(here, 6));
        proposal(Chain::latents, Keys.child(here, 7));
      }
    }
    return rounds;
  }

  private <X, T> T conditional(
      Function<Chain<U, V>, Conditional<X, T>> of,
      X argument,
      X another,
      Runnable otherSide,
      long key) {
    Conditional<X, T> conditional = of.apply(chain);
    String method = conditional.method();
    Call<U, V, X, T> draw = (instance, x, k) -> of.apply(instance).drawGiven(x, k);
    T value = exercise(method, draw, argument, another, key);

    // The engine keeps conditionals, draws from each many times, and makes others in between.
    Sampleable<T> kept = conditional.given(argument);
    T first = conditional.draw(kept, key);
    Contents expected = Contents.of(first);
    conditional.draw(kept, Keys.child(key, 2));
    if (!expected.equals(Contents.of(first))) {
      throw overwritten(method);
    }
    double density =
        kept instanceof Distribution<T> d ? Guard.logDensityOfDraw(d, first, method) : 0;
    if (expected.isComplete() && !expected.equals(Contents.of(first))) {
      throw changed("The logDensity of " + method);
    }
    conditional.given(another);
    otherSide.run();
    boolean sameDensity = !(kept instanceof Distribution<T> d) || d.logDensity(first) == density;
    if (!sameDensity || !expected.equals(Contents.of(conditional.draw(kept, key)))) {
      for (int i = 0; i < RETRIES; i++) {
        exercise(method, draw, argument, another, Keys.child(key, 3 + i));
      }
      throw Code.REUSED_BUFFER.violation(
          "A conditional from "
              + method
              + " gave other results after it had been used and another had been made.",
          "Keep each conditional's parameters in the conditional, not in a field or buffer of the"
              + " sampler, and keep no generator or spare draw in it.");
    }
    return value;
  }

  private <X, T> void proposal(Function<Chain<U, V>, Conditional<X, T>> of, long key) {
    Conditional<X, T> conditional = of.apply(chain);
    conditional
        .proposal()
        .ifPresent(
            proposal ->
                exercise(
                    conditional.side().proposal(),
                    (instance, none, k) ->
                        conditional.propose(
                            instance == chain
                                ? proposal
                                : of.apply(instance).proposal().orElse(proposal),
                            k),
                    0,
                    0,
                    key));
  }

  /** Makes four calls, and returns the first one's value. */
  private <X, T> T exercise(String method, Call<U, V, X, T> call, X argument, X another, long key) {
    Contents before = Contents.of(argument);
    T value = call.apply(chain, argument, key);
    Contents expected = Contents.of(value);
    Contents after = Contents.of(argument);
    // An ordinary class may fill a cache on first use, so it is judged on its second use below.
    if (before.isComplete() && !before.equals(after)) {
      throw changed(method);
    }
    call.apply(chain, another, Keys.child(key, 1));
    if (!expected.equals(Contents.of(value)) && value != argument) {
      throw overwritten(method);
    }
    T repeat = call.apply(chain, argument, key);
    if (!after.equals(Contents.of(argument))) {
      throw changed(method);
    }
    if (!expected.equals(Contents.of(repeat))) {
      throw notRepeatable(
          method
              + " gave two different values from the same argument and the same random numbers.");
    }
    // An object that an instance hands out again and again may have filled a cache in earlier use.
    boolean cached = repeat == value && !expected.isComplete();
    if (!cached && !expected.equals(Contents.of(call.apply(twin, argument, key)))) {
      throw notRepeatable(
          method
              + " gave different values on two instances of the sampler, from the same argument and"
              + " the same random numbers.");
    }
    return value;
  }

  private void roundTrip(Coordinates<U> coordinates, U state) {
    Contents before = Contents.of(state);
    double[] point = coordinates.flatten(state);
    if (before.isComplete() && !before.equals(Contents.of(state))) {
      throw changed("coordinates().flatten");
    }
    U restored = coordinates.restore(point);
    if (differ(point, coordinates.flatten(restored), 1)) {
      throw Code.BAD_COORDINATES.violation(
          "coordinates().restore does not undo flatten.",
          "Make each the inverse of the other: where flatten takes a log, restore takes an exp.");
    }
    if (before.isComplete() && differ(before.numbers(), Contents.of(restored).numbers(), 0)) {
      throw Code.BAD_COORDINATES.violation(
          "coordinates().flatten loses part of the state: restore gives back another one.",
          "Give every free part of the state a coordinate, or a slow part could go unseen.");
    }
  }

  /** Loose enough for a badly conditioned factorisation; a wrong inverse is off by far more. */
  private static boolean differ(double[] a, double[] b, double leastSize) {
    double size = leastSize + Arrays.stream(a).map(Math::abs).sum();
    return a.length != b.length
        || IntStream.range(0, a.length).anyMatch(j -> Math.abs(a[j] - b[j]) > 1e-5 * size);
  }

  private static Violation changed(String method) {
    return Code.ARGUMENT_CHANGED.violation(
        method + " changed its argument.",
        "Copy the argument before writing to it: the engine uses each value more than once.");
  }

  private static Violation overwritten(String method) {
    return Code.REUSED_BUFFER.violation(
        "A later call to " + method + " overwrote a value that it had returned.",
        "Return a new array or object from every draw, not a reused buffer.");
  }

  private static Violation notRepeatable(String evidence) {
    return Code.NOT_REPEATABLE.violation(
        evidence,
        "Draw only from the RandomGenerator that is passed in: no generator of its own, no"
            + " Math.random(), and nothing remembered between calls. CommonsMath in"
            + " org.spectralgap.distribution adapts it for Commons Math.");
  }
}
