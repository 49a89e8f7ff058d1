package org.spectralgap.testing;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.spectralgap.spi.Coordinates;
import org.spectralgap.spi.DaSampler;
import org.spectralgap.spi.Distribution;
import org.spectralgap.spi.Sampleable;
import org.spectralgap.spi.SandwichSampler;

/** A sampler put together from parts, each of which a test can swap. Immutable. */
public record Custom<U, V>(
    Sampleable<U> start,
    Function<U, Sampleable<V>> latent,
    Function<V, Sampleable<U>> state,
    Optional<Distribution<U>> stateProposal,
    Optional<Distribution<V>> latentProposal,
    Optional<Coordinates<U>> coordinates,
    boolean isSmooth)
    implements DaSampler<U, V> {

  public static <U, V> Custom<U, V> of(
      Sampleable<U> start, Function<U, Sampleable<V>> latent, Function<V, Sampleable<U>> state) {
    return new Custom<>(
        start, latent, state, Optional.empty(), Optional.empty(), Optional.empty(), false);
  }

  public static <U, V> Custom<U, V> from(DaSampler<U, V> sampler) {
    return new Custom<>(
        sampler::initialState,
        sampler::latentGiven,
        sampler::stateGiven,
        sampler.stateProposal(),
        sampler.latentProposal(),
        sampler.coordinates(),
        sampler.isSmooth());
  }

  /** A distribution from its two methods, which need not agree. */
  public static <T> Distribution<T> distribution(
      Sampleable<T> draw, ToDoubleFunction<T> logDensity) {
    return new Distribution<>() {
      @Override
      public T sample(RandomGenerator random) {
        return draw.sample(random);
      }

      @Override
      public double logDensity(T value) {
        return logDensity.applyAsDouble(value);
      }
    };
  }

  public Custom<U, V> withStart(Sampleable<U> value) {
    return new Custom<>(value, latent, state, stateProposal, latentProposal, coordinates, isSmooth);
  }

  public Custom<U, V> withLatent(Function<U, Sampleable<V>> value) {
    return new Custom<>(start, value, state, stateProposal, latentProposal, coordinates, isSmooth);
  }

  public Custom<U, V> withState(Function<V, Sampleable<U>> value) {
    return new Custom<>(start, latent, value, stateProposal, latentProposal, coordinates, isSmooth);
  }

  public Custom<U, V> withStateProposal(Distribution<U> value) {
    return new Custom<>(
        start, latent, state, Optional.of(value), latentProposal, coordinates, isSmooth);
  }

  public Custom<U, V> withCoordinates(Coordinates<U> value) {
    return new Custom<>(
        start, latent, state, stateProposal, latentProposal, Optional.of(value), isSmooth);
  }

  public Custom<U, V> smooth(boolean value) {
    return new Custom<>(start, latent, state, stateProposal, latentProposal, coordinates, value);
  }

  public Custom<U, V> withoutLatentDensity() {
    return withLatent(u -> hidden(latent.apply(u)));
  }

  public Custom<U, V> withoutStateDensity() {
    return withState(v -> hidden(state.apply(v)));
  }

  @SuppressWarnings("UnnecessaryMethodReference") // The point is to lose the density.
  private static <T> Sampleable<T> hidden(Sampleable<T> source) {
    return source::sample;
  }

  /** No density and no claim of smoothness. */
  public Custom<U, V> drawsOnly() {
    return withoutLatentDensity().withoutStateDensity().smooth(false);
  }

  /** The same chain with each state in a wrapper, and no coordinates. */
  public <W> Custom<W, V> wrapped(Function<U, W> wrap, Function<W, U> unwrap) {
    return of(
        random -> wrap.apply(start.sample(random)),
        w -> latent.apply(unwrap.apply(w)),
        v -> {
          Sampleable<U> inner = state.apply(v);
          Sampleable<W> draw = random -> wrap.apply(inner.sample(random));
          return inner instanceof Distribution<U> density
              ? distribution(draw, w -> density.logDensity(unwrap.apply(w)))
              : draw;
        });
  }

  /** The chain of the latents, which has the same spectrum. */
  public Custom<V, U> swapped() {
    return of(random -> latent.apply(start.sample(random)).sample(random), state, latent);
  }

  /** The sandwich with this move. */
  public SandwichSampler<U, V> withMove(BiFunction<V, RandomGenerator, V> move) {
    return new SandwichSampler<>() {
      @Override
      public V move(V value, RandomGenerator random) {
        return move.apply(value, random);
      }

      @Override
      public U initialState(RandomGenerator random) {
        return start.sample(random);
      }

      @Override
      public Sampleable<V> latentGiven(U value) {
        return latent.apply(value);
      }

      @Override
      public Sampleable<U> stateGiven(V value) {
        return state.apply(value);
      }

      @Override
      public boolean isSmooth() {
        return isSmooth;
      }
    };
  }

  @Override
  public U initialState(RandomGenerator random) {
    return start.sample(random);
  }

  @Override
  public Sampleable<V> latentGiven(U value) {
    return latent.apply(value);
  }

  @Override
  public Sampleable<U> stateGiven(V value) {
    return state.apply(value);
  }
}
